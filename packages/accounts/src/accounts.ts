import { hasAccess } from './access.js';
import { checkBoolean, checkCount, checkKeys, checkText, isText } from './checks.js';
import { type AccountsOptions, createContext } from './context.js';
import { notFound, taken } from './errors.js';
import type { LoginService, SignedIn, User, UserFilter } from './model.js';
import { changePassword, generatePassword } from './passwords/passwords.js';
import { requestPasswordReset, resetPassword } from './passwords/reset-links.js';
import { changeSettings, changeUser, loginKey, toUser } from './records.js';
import * as settings from './settings.js';
import { type SignInRequest, signIn } from './sign-in.js';
import type { UserQuery, UserRecord } from './store/store.js';
import { changeEmail, createUser, type NewUser, requireClients, updateProfile } from './users.js';

/** Users, clients and sign-in. Who may call which method is for your application to decide. */
export interface Accounts {
  /** Tries the passwords kept here, then each LDAP service in order. The first to accept counts. */
  signIn(request: SignInRequest): Promise<SignedIn>;
  /** Asks the store anew each time. With a user or their id, only direct memberships count. */
  hasAccess(who: SignedIn | User | string | undefined, client: string): Promise<boolean>;
  /** Sends a link if the login is an active user's who has an address. Answers the same if not. */
  requestPasswordReset(login: string): Promise<void>;
  /** Uses up a link. A password that is refused leaves the link valid. */
  resetPassword(request: { token: string; password: string }): Promise<User>;

  /** For users themselves: any other field is refused. */
  updateProfile(userId: string, profile: { username?: string; language?: string }): Promise<User>;
  changePassword(userId: string, passwords: { current: string; next: string }): Promise<void>;

  createUser(user: NewUser): Promise<User>;
  getUser(userId: string): Promise<User | undefined>;
  /** A local user, by name or address. */
  findUser(login: string): Promise<User | undefined>;
  listUsers(query?: UserQuery): Promise<User[]>;
  /** A directory user gets a new account at the next sign-in: deactivate them to keep them out. */
  removeUser(userId: string): Promise<void>;
  /** Sets a random password and returns it, once. */
  generatePassword(userId: string): Promise<string>;
  /** Memberships are kept while a user is inactive. */
  setActive(userId: string, active: boolean): Promise<User>;
  /** Voids a link that went to the old address. A name that was that address changes with it. */
  changeEmail(userId: string, email: string): Promise<User>;
  addMembership(userId: string, client: string): Promise<User>;
  removeMembership(userId: string, client: string): Promise<User>;

  createClient(name: string): Promise<void>;
  listClients(): Promise<string[]>;
  /** Adds it last, or replaces its namesake, whose password stays while `url` and `bindDn` do. */
  saveLoginService(service: LoginService): Promise<void>;
  /** In the order in which they are tried, and without `bindPassword`. */
  listLoginServices(): Promise<LoginService[]>;
  /** Moves these to the front, in this order. */
  orderLoginServices(names: string[]): Promise<void>;
  removeLoginService(name: string): Promise<void>;
  /** Adds it, or replaces the client's filter of that name. */
  saveUserFilter(filter: UserFilter): Promise<void>;
  listUserFilters(): Promise<UserFilter[]>;
  removeUserFilter(filter: Pick<UserFilter, 'client' | 'name'>): Promise<void>;
}

/** It holds no state of its own, so any number may share a store. */
export function createAccounts(options: AccountsOptions = {}): Accounts {
  const context = createContext(options);
  const { store } = context;
  const change = async (id: string, how: (record: UserRecord) => Partial<UserRecord>) =>
    toUser(await changeUser(store, id, how));
  const shown = (record: UserRecord | undefined): User | undefined => record && toUser(record);

  return {
    signIn: (request) => signIn(context, request),
    hasAccess: (who, client) => hasAccess(store, who, client),
    requestPasswordReset: (login) => requestPasswordReset(context, login),
    resetPassword: (request) => resetPassword(context, request),
    updateProfile: (id, profile) => updateProfile(store, id, profile),
    changePassword: (id, passwords) => changePassword(context, id, passwords),

    createUser: (user) => createUser(context, user),
    getUser: async (id) => (isText(id) ? shown(await store.getUser(id)) : undefined),
    findUser: async (login) =>
      isText(login) ? shown(await store.findUser(loginKey(login))) : undefined,
    async listUsers(query = {}) {
      const { client, after, limit = 100 } = checkKeys(query, ['client', 'after', 'limit']);
      const records = await store.listUsers({
        client: client === undefined ? undefined : checkText('client', client),
        after: after ? checkText('after', after) : undefined,
        limit: checkCount('limit', limit),
      });
      return records.map(toUser);
    },
    async removeUser(id) {
      if (!isText(id) || !(await store.removeUser(id))) throw notFound('user with the id', id);
    },
    generatePassword: (id) => generatePassword(context, id),
    setActive: (id, active) =>
      change(id, () =>
        checkBoolean('active', active) ? { active } : { active, reset: undefined },
      ),
    changeEmail: (id, email) => changeEmail(store, id, email),
    async addMembership(id, client) {
      await requireClients(store, [client]);
      return change(id, ({ clients }) => ({ clients: [...new Set([...clients, client])] }));
    },
    async removeMembership(id, client) {
      await requireClients(store, [client]);
      return change(id, ({ clients }) => ({ clients: clients.filter((name) => name !== client) }));
    },

    async createClient(input) {
      const name = checkText('name', input);
      await changeSettings(store, ({ clients }) => {
        if (clients.includes(name)) throw taken(`The client name "${name}"`);
        return { clients: [...clients, name] };
      });
    },
    listClients: async () => (await store.getSettings()).clients,
    saveLoginService: (service) => settings.saveLoginService(store, service),
    listLoginServices: async () =>
      (await store.getSettings()).loginServices.map(({ bindPassword: _, ...service }) => service),
    orderLoginServices: (names) => settings.orderLoginServices(store, names),
    removeLoginService: (name) => settings.removeLoginService(store, name),
    saveUserFilter: (filter) => settings.saveUserFilter(store, filter),
    listUserFilters: async () => (await store.getSettings()).userFilters,
    removeUserFilter: (filter) => settings.removeUserFilter(store, filter),
  };
}
