import { execFileSync } from 'node:child_process';
import { createPrivateKey, hash, randomUUID, X509Certificate } from 'node:crypto';
import { installedVersion, interleave, report } from '@formstage/bench';
import * as fastJwt from 'fast-jwt';
import { importPKCS8, importX509, jwtVerify, SignJWT } from 'jose';
import jsonwebtoken from 'jsonwebtoken';
import { createSigner, createVerifier } from '../dist/index.js';

// Many short rounds, so that a burst of other work spoils only a few.
const BATCH = 50;
const ROUNDS = { rounds: 101, warmUpRounds: 30 };
// Both users of the thread pool follow a peer that lets it go idle, so neither inherits it warm.
const TURNS = ['ours', 'fast-jwt', 'jose', 'jsonwebtoken'];

const pem = execFileSync(
  'openssl',
  'req -x509 -newkey rsa:2048 -nodes -keyout - -subj /CN=bench'.split(' '),
  { encoding: 'utf8', stdio: 'pipe' },
);
const [privateKey, certificate] = pem.split(/(?=-----BEGIN)/);
const payload = {
  ccId: { resellerId: 'R-1', resellerName: 'Müller', tenantId: 'T-4', tenantName: 'Sales' },
  aiMessaging: { standardBundles: 2, advancedBundles: 1 },
  professionalSeats: 40,
  eliteSeats: 4,
  dialerSeats: 5,
  sipCredentials: { username: 'u', password: 'p', sipServer: 's', outboundProxy: 'o' },
};
const signer = await createSigner({ certificate, privateKey });
const { claims: template, body } = await signer.sign(payload);
const claims = () => ({ ...template, jti: randomUUID() });
const { kid } = signer;
const expected = { algorithms: ['RS256'], issuer: template.iss, audience: template.aud };

const josePrivate = await importPKCS8(privateKey, 'RS256');
const nodePrivate = createPrivateKey(privateKey);
const fastSign = fastJwt.createSigner({ key: privateKey, algorithm: 'RS256', kid });
const signers = {
  ours: () => signer.sign(payload),
  jose: () =>
    new SignJWT(claims()).setProtectedHeader({ alg: 'RS256', typ: 'JWT', kid }).sign(josePrivate),
  'fast-jwt': () => fastSign(claims()),
  jsonwebtoken: () => jsonwebtoken.sign(claims(), nodePrivate, { algorithm: 'RS256', keyid: kid }),
};

const requests = [];
while (requests.length < BATCH * (ROUNDS.rounds + ROUNDS.warmUpRounds)) {
  const token = await signer.createToken(hash('sha256', body));
  // Through bytes, as from a socket: the first reader of a joined string would pay to flatten it.
  const [flat, authorization] = [token, `Bearer ${token}`].map((text) =>
    Buffer.from(text).toString(),
  );
  requests.push({ token: flat, authorization, body });
}
const josePublic = await importX509(certificate, 'RS256');
const { publicKey } = new X509Certificate(certificate);
const fastVerify = fastJwt.createVerifier({
  key: publicKey.export({ type: 'spki', format: 'pem' }),
  algorithms: expected.algorithms,
  allowedIss: expected.issuer,
  allowedAud: expected.audience,
});

async function verifiers() {
  const verifier = await createVerifier({ certificates: [certificate] });
  return {
    ours: (request) => verifier.verify(request),
    jose: ({ token }) => jwtVerify(token, josePublic, expected),
    'fast-jwt': ({ token }) => fastVerify(token),
    jsonwebtoken: ({ token }) => jsonwebtoken.verify(token, publicKey, expected),
  };
}

async function measure(title, contenders, together) {
  const round = (work) => {
    let next = 0;
    return async () => {
      const batch = requests.slice(next, next + BATCH);
      next += BATCH;
      if (together) await Promise.all(batch.map(work));
      else for (const request of batch) await work(request);
    };
  };
  const times = await interleave(
    Object.fromEntries(TURNS.map((name) => [name, round(contenders[name])])),
    ROUNDS,
  );
  const micros = (name) => `${Math.round((times[name] * 1000) / BATCH)} µs`;
  const ratio = (name) => `${(times.ours / times[name]).toFixed(2)} × ${name} (${micros(name)})`;
  return {
    measure: title,
    result: `${micros('ours')}: ${['jose', 'fast-jwt', 'jsonwebtoken'].map(ratio).join(', ')}`,
    target: 'at most 1.15 × jose',
    met: times.ours <= 1.15 * times.jose,
  };
}

report({
  title: 'license-auth',
  method:
    'Time per token, with RS256, a 2048-bit key and every key imported beforehand. The peers only sign\n' +
    'the claims, or check signature, `iss`, `aud` and `exp`, with no cache. Ours also validates,\n' +
    'serialises and hashes the payload, or runs every check and records the id in memory. fast-jwt and\n' +
    'jsonwebtoken do RSA on the main thread; jose, and so ours, hands it to the thread pool.',
  peers: ['jose', 'fast-jwt', 'jsonwebtoken'].map(installedVersion),
  rows: [
    await measure('Sign, one at a time', signers, false),
    await measure(`Sign, ${BATCH} at once`, signers, true),
    await measure('Verify, one at a time', await verifiers(), false),
    await measure(`Verify, ${BATCH} at once`, await verifiers(), true),
  ],
});
