import { normalizeLogin } from '@formstage/accounts';
import { type NonEmpty, quoted } from './collections.js';
import { UpgradeError } from './errors.js';
import type { Change, ChangeCode, PlannedUser } from './plan-model.js';
import type { SnapshotClient, SnapshotUser } from './snapshot/model.js';

interface Source {
  client: SnapshotClient;
  user: SnapshotUser;
}

type Person = NonEmpty<Source>;
/** Who has each name and address. One map for both, since either can be typed as the login. */
type Logins = Map<string, Person>;

const DRAWS_BEFORE_COUNTING = 10;

export function planUsers(
  clients: SnapshotClient[],
  randomSuffix: () => string,
): { users: PlannedUser[]; changes: Change[] } {
  const { people, logins } = findPeople(clients);
  // All who can keep their name take it first, so that no suffix gives it away.
  const rivals = people.map((person) => claim(logins, person[0].user.username, person));
  const counter = { next: 2 };
  const changes: Change[] = [];
  const users = people.map((person, index) => {
    let { username } = person[0].user;
    const rival = rivals[index];
    if (rival) {
      const { client, user } = rival[0];
      const reason = `"${username}" of "${person[0].client.name}" needs a new name, since that login goes to "${user.username}" of "${client.name}".`;
      username = claimSuffixed(logins, person, randomSuffix, counter);
      changes.push({ code: 'USER_RENAMED', subject: username, reason });
    }
    const user = merge(person, username);
    if (person.length > 1) changes.push(...explainMerge(person, user));
    else if (!user.passwordHash) changes.push(explainMissingPassword(user));
    return user;
  });
  return { users, changes };
}

function findPeople(clients: SnapshotClient[]): { people: Person[]; logins: Logins } {
  const people: Person[] = [];
  const logins: Logins = new Map();
  for (const client of clients)
    for (const user of client.users ?? []) {
      const person: Person = [{ client, user }];
      const known = user.email ? claim(logins, user.email, person) : undefined;
      if (known) known.push(person[0]);
      else people.push(person);
    }
  return { people, logins };
}

/** Gives the other person who has this login, if there is one. */
function claim(logins: Logins, login: string, person: Person): Person | undefined {
  const key = normalizeLogin(login);
  const holder = logins.get(key);
  if (!holder) logins.set(key, person);
  return holder === person ? undefined : holder;
}

function claimSuffixed(
  logins: Logins,
  person: Person,
  randomSuffix: () => string,
  counter: { next: number },
): string {
  for (let draw = 1; ; draw++) {
    const suffix = randomSuffix();
    if (typeof suffix !== 'string' || !/^[\w.-]{1,32}$/.test(suffix))
      throw new UpgradeError('INVALID_INPUT', 'randomSuffix must give 1 to 32 letters or digits.');
    // A source that repeats itself must not hang the plan.
    const count = draw > DRAWS_BEFORE_COUNTING ? `-${counter.next++}` : '';
    const username = `${person[0].user.username}-${suffix}${count}`;
    if (!claim(logins, username, person)) return username;
  }
}

const languageOf = ({ client, user }: Source): string | undefined =>
  user.language ?? client.language;

function merge(person: Person, username: string): PlannedUser {
  const [first] = person;
  const passwordReset = person.length > 1;
  return {
    username,
    email: first.user.email ?? undefined,
    active: person.every(({ user }) => user.active !== false),
    language: languageOf(first),
    passwordReset,
    passwordHash: passwordReset ? undefined : (first.user.passwordHash ?? undefined),
    clients: passwordReset ? clientsOf(person) : [first.client.name],
    sources: person.map(({ client, user }) => ({ client: client.name, username: user.username })),
  };
}

const clientsOf = (sources: Source[]): string[] => [
  ...new Set(sources.map(({ client }) => client.name)),
];

function explainMerge(person: Person, user: PlannedUser): Change[] {
  const changes: Change[] = [];
  const add = (code: ChangeCode, reason: string): number =>
    changes.push({ code, subject: user.username, reason });
  const sources = user.sources.map(({ client, username }) => `"${username}" of "${client}"`);
  add('USERS_MERGED', `${sources.join(', ')} have the same address, ${user.email}.`);
  add('PASSWORD_RESET', 'The merged users may have had different passwords, so none is kept.');
  const inactive = person.filter((source) => source.user.active === false);
  if (inactive.length > 0)
    add('USER_INACTIVE', `Inactive in ${quoted(clientsOf(inactive))}, so inactive everywhere.`);
  if (person.some((source) => languageOf(source) !== user.language))
    add(
      'LANGUAGE_CHOSEN',
      `The language is ${user.language ?? 'not set'}, as in the first client, "${person[0].client.name}".`,
    );
  return changes;
}

function explainMissingPassword({ username, email }: PlannedUser): Change {
  const reason = email
    ? 'The snapshot has no passwordHash, so signing in takes a reset link or generatePassword first.'
    : 'The snapshot has no passwordHash and no address for a reset link, so signing in takes generatePassword first.';
  return { code: 'PASSWORD_MISSING', subject: username, reason };
}
