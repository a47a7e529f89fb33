import { importSPKI } from 'jose/key/import';
import { isTextOrBytes, type TextOrBytes, toBuffer } from '../bytes.js';
import { LicenseKeyError, LicenseOptionError, LicenseUnavailableError } from '../errors.js';
import { kidOf, publicKeyOf, readCertificate } from '../keys/certificate.js';
import { ALGORITHM } from '../protocol.js';

const MAX_CACHED_CERTIFICATES = 1000;

/**
 * Finds the certificate with this fingerprint, which is always 40 lowercase hex digits. It is asked
 * for every request, before the signature is known to be good.
 */
export type CertificateLookup = (
  kid: string,
) => TextOrBytes | null | undefined | PromiseLike<TextOrBytes | null | undefined>;

export interface RegisteredCertificate {
  kid: string;
  key: Awaited<ReturnType<typeof importSPKI>>;
  validFromMs: number;
  validToMs: number;
}

type Registry = (
  kid: string,
) => RegisteredCertificate | undefined | Promise<RegisteredCertificate | undefined>;

export async function createRegistry(
  certificates: readonly TextOrBytes[] | CertificateLookup,
): Promise<Registry> {
  if (typeof certificates === 'function') return lookUpRegistry(certificates);
  if (!Array.isArray(certificates))
    throw new LicenseOptionError('certificates', 'a list, or a function that finds one by its kid');
  const byKid = new Map<string, RegisteredCertificate>();
  for (const [index, source] of certificates.entries()) {
    const certificate = await register(source).catch((error: unknown) => {
      if (error instanceof LicenseKeyError && certificates.length > 1)
        throw new LicenseKeyError(error.code, `certificates[${index}]: ${error.message}`, {
          cause: error.cause,
        });
      throw error;
    });
    byKid.set(certificate.kid, certificate);
  }
  return (kid) => byKid.get(kid);
}

async function register(source: TextOrBytes): Promise<RegisteredCertificate> {
  const certificate = readCertificate(source);
  const spki = publicKeyOf(certificate).export({ type: 'spki', format: 'pem' }).toString();
  return {
    kid: kidOf(certificate),
    key: await importSPKI(spki, ALGORITHM),
    validFromMs: Date.parse(certificate.validFrom),
    validToMs: Date.parse(certificate.validTo),
  };
}

/** Caches the imported key but never the answer, so a withdrawn certificate stops at once. */
function lookUpRegistry(lookUp: CertificateLookup): Registry {
  const byContent = new Map<string, Promise<RegisteredCertificate>>();
  const registerOnce = (source: TextOrBytes): Promise<RegisteredCertificate> => {
    if (!isTextOrBytes(source)) return register(source);
    const content = typeof source === 'string' ? source : `:${toBuffer(source).toString('latin1')}`;
    const certificate = byContent.get(content) ?? register(source);
    // A Map keeps the order of insertion, so its first key is the least recently used.
    byContent.delete(content);
    byContent.set(content, certificate);
    if (byContent.size > MAX_CACHED_CERTIFICATES)
      byContent.delete(byContent.keys().next().value ?? '');
    return certificate;
  };
  return async (kid) => {
    try {
      const source = await lookUp(kid);
      if (source == null) return undefined;
      const certificate = await registerOnce(source);
      return certificate.kid === kid ? certificate : undefined;
    } catch (cause) {
      const reason = cause instanceof LicenseKeyError ? ` ${cause.message}` : '';
      throw new LicenseUnavailableError(
        'CERTIFICATE_LOOKUP_FAILED',
        `The look-up of certificate ${kid} failed.${reason}`,
        { cause },
      );
    }
  };
}
