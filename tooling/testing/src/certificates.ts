import {
  generateKeyPairSync,
  type KeyPairKeyObjectResult,
  sign,
  X509Certificate,
} from 'node:crypto';

export interface TestIdentity {
  name: string;
  /** PEM. */
  certificate: string;
  /** PEM, PKCS#8. */
  privateKey: string;
  keys: KeyPairKeyObjectResult;
}

interface IdentityOptions {
  keys?: KeyPairKeyObjectResult;
  /** Must have an RSA key. Default: the certificate signs itself. */
  issuer?: Pick<TestIdentity, 'name' | 'keys'>;
  isAuthority?: boolean;
  validFrom?: Date;
  validTo?: Date;
}

/** A new key and certificate. Node cannot issue one, and openssl 3.0 cannot choose its dates. */
export function createIdentity(name = 'client', options: IdentityOptions = {}): TestIdentity {
  const {
    keys = generateKeyPairSync('rsa', { modulusLength: 2048 }),
    issuer = { name, keys },
    validFrom = new Date('2020-01-01'),
    validTo = new Date('2120-01-01'),
  } = options;
  const sha256WithRsa = hex('300d06092a864886f70d01010b0500');
  const caExtension = hex('a3133011300f0603551d130101ff040530030101ff');
  const versionAndSerial = hex('a003020102020101');
  const signed = sequence(
    versionAndSerial,
    sha256WithRsa,
    commonName(issuer.name),
    sequence(time(validFrom), time(validTo)),
    commonName(name),
    keys.publicKey.export({ type: 'spki', format: 'der' }),
    ...(options.isAuthority ? [caExtension] : []),
  );
  const signature = der(0x03, hex('00'), sign('sha256', signed, issuer.keys.privateKey));
  return {
    name,
    certificate: new X509Certificate(sequence(signed, sha256WithRsa, signature)).toString(),
    privateKey: keys.privateKey.export({ type: 'pkcs8', format: 'pem' }).toString(),
    keys,
  };
}

const hex = (digits: string): Buffer => Buffer.from(digits, 'hex');
const sequence = (...parts: Buffer[]): Buffer => der(0x30, ...parts);

function der(tag: number, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  const size = content.length;
  const length = size < 128 ? [size] : size < 256 ? [0x81, size] : [0x82, size >> 8, size & 255];
  return Buffer.concat([Buffer.from([tag, ...length]), content]);
}

function commonName(name: string): Buffer {
  return sequence(der(0x31, sequence(hex('0603550403'), der(0x0c, Buffer.from(name)))));
}

/** RFC 5280 wants a year of two digits until 2049. */
function time(date: Date): Buffer {
  const digits = date.toISOString().replace(/[-:T]|\.\d+/g, '');
  const isShort = date.getUTCFullYear() < 2050;
  return der(isShort ? 0x17 : 0x18, Buffer.from(isShort ? digits.slice(2) : digits));
}
