import { randomBytes, scrypt, timingSafeEqual } from 'node:crypto';
import { checkCount } from '../checks.js';
import { invalid } from '../errors.js';

interface Cost {
  N: number;
  r: number;
  p: number;
}

export interface Hasher {
  hash(password: string): Promise<string>;
  /** Does the same work where there is no hash, so that the time tells nothing. */
  verify(password: string, hash: string | undefined): Promise<boolean>;
  isCurrent(hash: string): boolean;
}

const MAX_MEMORY = 2 ** 30;
const PHC = /^\$scrypt\$ln=(\d\d?),r=(\d\d?),p=(\d\d?)\$([A-Za-z\d+/]{22})\$([A-Za-z\d+/]{43})$/;

const isPossible = ({ N, r, p }: Cost): boolean =>
  N > 1 && r > 0 && p > 0 && N < 2 ** (16 * r) && 128 * N * r <= MAX_MEMORY;

export function createHasher({ N = 2 ** 15, r = 8, p = 3 }: Partial<Cost> = {}): Hasher {
  const cost = { N, r: checkCount('scrypt.r', r, 1, 99), p: checkCount('scrypt.p', p, 1, 99) };
  if (!Number.isInteger(Math.log2(N)) || !isPossible(cost))
    throw invalid('scrypt.N', 'a power of 2 below 2^(16 r), with 128 × N × r at most 1 GiB');
  const prefix = `$scrypt$ln=${Math.log2(N)},r=${r},p=${p}$`;
  const base64 = (bytes: Buffer): string => bytes.toString('base64').replace(/=+$/, '');
  return {
    async hash(password) {
      const salt = randomBytes(16);
      return `${prefix}${base64(salt)}$${base64(await derive(password, salt, cost))}`;
    },
    async verify(password, hash) {
      const [, logN, r, p, salt, key] = PHC.exec(hash ?? '') ?? [];
      const stored = { N: 2 ** Number(logN), r: Number(r), p: Number(p) };
      if (!salt || !key || !isPossible(stored)) {
        await derive(password, Buffer.alloc(16), cost);
        return false;
      }
      const derived = await derive(password, Buffer.from(salt, 'base64'), stored);
      return timingSafeEqual(derived, Buffer.from(key, 'base64'));
    },
    isCurrent: (hash) => hash.startsWith(prefix),
  };
}

/** NFKC, since keyboards differ in how they compose an accent. */
function derive(password: string, salt: Buffer, cost: Cost): Promise<Buffer> {
  return new Promise((resolve, reject) =>
    scrypt(
      password.normalize('NFKC'),
      salt,
      32,
      { ...cost, maxmem: 2 * MAX_MEMORY },
      (error, key) => (error ? reject(error) : resolve(key)),
    ),
  );
}
