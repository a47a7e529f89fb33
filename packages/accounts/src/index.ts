export { type Accounts, createAccounts } from './accounts.js';
export type { AccountsEvent, AccountsOptions, ResetLink } from './context.js';
export { AccountsError, type AccountsErrorCode } from './errors.js';
export { type AccountsImport, type ImportedUser, importAccounts } from './import.js';
export { isLdapFilter, isLdapUrl } from './ldap/syntax.js';
export type {
  KerberosLoginService,
  LdapConnection,
  LdapLoginService,
  LoginService,
  SignedIn,
  User,
  UserFilter,
} from './model.js';
export { normalizeLogin } from './records.js';
export type { SignInRequest } from './sign-in.js';
export { createMemoryAccountStore } from './store/memory.js';
export { createPostgresAccountStore, type PostgresAccountStoreOptions } from './store/postgres.js';
export type { AccountSettings, AccountStore, UserQuery, UserRecord } from './store/store.js';
export type { NewUser } from './users.js';
