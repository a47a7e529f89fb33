import { checkKeys, isText } from './checks.js';
import type { AccountsEvent, Context } from './context.js';
import { AccountsError, invalid, notFound } from './errors.js';
import type { DirectoryAnswer, DirectoryUser } from './ldap/authenticate.js';
import { type LoginService, type SignedIn, SYSTEM_LOGIN, type UserFilter } from './model.js';
import { isPasswordOf, isPossiblePassword, rehash } from './passwords/passwords.js';
import { hasValidLink, sendResetLink } from './passwords/reset-links.js';
import { changeUser, directoryKey, loginKey, newRecord, toUser } from './records.js';
import type { UserRecord } from './store/store.js';
import { startFailureClock, throttled } from './throttle.js';

/** What someone typed into the login page. */
export interface SignInRequest {
  /** An e-mail address or a user name. */
  login: string;
  password: string;
  /** Tries only this LDAP service, or with `system` only the passwords kept here. Default: all. */
  loginService?: string;
  /** Such as the IP address. It limits guesses that are spread over many logins. */
  source?: string;
  signal?: AbortSignal;
}

type Refusal = Pick<Extract<AccountsEvent, { type: 'sign-in-refused' }>, 'reason' | 'userId'>;

const failed = (): AccountsError =>
  new AccountsError('SIGN_IN_FAILED', 'The login or the password is wrong.');

export async function signIn(context: Context, request: SignInRequest): Promise<SignedIn> {
  checkKeys(request, ['login', 'password', 'loginService', 'source', 'signal']);
  const { login, password, loginService: chosen, source, signal } = request;
  signal?.throwIfAborted();
  if (source !== undefined && typeof source !== 'string') throw invalid('source', 'text');
  if (!isText(login) || !isPossiblePassword(password)) throw failed();
  const { loginServices, userFilters } = await context.store.getSettings();
  const triesSystem = chosen === undefined || chosen === SYSTEM_LOGIN;
  const services = loginServices.filter(
    ({ type, name }) => type === 'ldap' && (chosen === undefined || name === chosen),
  );
  if (!triesSystem && services.length === 0) throw notFound('LDAP login service', chosen);

  return throttled(context, { login, source }, async () => {
    const waitOut = startFailureClock(context);
    const local = triesSystem ? await context.store.findUser(loginKey(login)) : undefined;
    if (triesSystem && (await isPasswordOf(context, local, password)) && local && mayEnter(local)) {
      await rehash(context, local, password);
      return signedIn(local, SYSTEM_LOGIN, []);
    }

    let refusal: Refusal = local ? refusalOf(local) : { reason: 'unknown-user' };
    let outage: { cause: unknown } | undefined;
    for (const service of services) {
      const answer = await ask(context, service, userFilters, request);
      if (answer.outcome === 'failed') outage ??= { cause: answer.error };
      if (answer.outcome === 'wrong-password' && !local) refusal = { reason: 'wrong-password' };
      if (answer.outcome !== 'accepted') continue;
      const record = await accountOf(context, answer.user, login);
      if (mayEnter(record)) return signedIn(record, service.name, answer.user.userFilters);
      refusal = refusalOf(record);
      break;
    }

    // A link that is on its way stays valid, however often they try.
    if (local?.passwordReset && !hasValidLink(context, local)) await sendResetLink(context, local);
    context.emit({ type: 'sign-in-refused', ...refusal, source });
    await waitOut();
    if (!outage) throw failed();
    const message = 'The sign-in failed, and a login service could not be asked.';
    throw new AccountsError('DIRECTORY_UNAVAILABLE', message, outage);
  });
}

export const mayEnter = (record: UserRecord): boolean => record.active && !record.passwordReset;

function refusalOf({ id: userId, active, passwordReset }: UserRecord): Refusal {
  if (!active) return { reason: 'inactive', userId };
  return { reason: passwordReset ? 'password-reset' : 'wrong-password', userId };
}

async function ask(
  context: Context,
  service: LoginService,
  userFilters: UserFilter[],
  { login, password, signal }: SignInRequest,
): Promise<DirectoryAnswer | { outcome: 'failed'; error: unknown }> {
  const { authenticate } = await import('./ldap/authenticate.js');
  const loginService = service.name;
  try {
    const answer = await authenticate(
      service,
      userFilters.filter((filter) => filter.loginService === loginService),
      { login: login.trim(), password },
      { ...context.ldap, signal },
    );
    if (answer.outcome === 'ambiguous')
      context.emit({ type: 'ambiguous-login', loginService, dns: answer.dns });
    return answer;
  } catch (error) {
    signal?.throwIfAborted();
    context.emit({ type: 'login-service-failed', loginService, error });
    return { outcome: 'failed', error };
  }
}

/** Never a local account with the same address: in many directories, users edit their own. */
async function accountOf(
  { store }: Context,
  { directoryId, ...entry }: DirectoryUser,
  login: string,
): Promise<UserRecord> {
  const profile = {
    username: isText(entry.username) ? entry.username : login.trim(),
    email: isText(entry.email) ? entry.email : undefined,
  };
  let record = await store.findUser(directoryKey(directoryId));
  if (!record) {
    const state = { active: true, passwordReset: false, clients: [] };
    const fresh = newRecord({ kind: 'directory', directoryId, ...profile, ...state });
    try {
      await store.addUser(fresh);
      return fresh;
    } catch (error) {
      // Two first sign-ins at once: the other made the account.
      record = await store.findUser(directoryKey(directoryId));
      if (!record) throw error;
    }
  }
  if (record.username === profile.username && record.email === profile.email) return record;
  return changeUser(store, record.id, () => profile);
}

function signedIn(record: UserRecord, loginService: string, filters: UserFilter[]): SignedIn {
  return {
    user: toUser(record),
    loginService,
    userFilters: filters.map(({ client, name }) => ({ client, name })),
    clients: [...new Set([...record.clients, ...filters.map(({ client }) => client)])],
  };
}
