export type { TextOrBytes } from './bytes.js';
export { LicenseApiError } from './client/api-error.js';
export {
  type LicenseResponse,
  type LicenseSendOptions,
  sendLicenseRequest,
} from './client/send.js';
export {
  createSigner,
  type LicenseSigner,
  type LicenseSignerOptions,
  type SignedLicenseRequest,
} from './client/signer.js';
export {
  type LicenseRetryOptions,
  type UpdateLicenseOptions,
  updateLicense,
} from './client/update-license.js';
export {
  type LicenseCheck,
  LicenseKeyError,
  LicenseOptionError,
  LicensePayloadError,
  type LicensePayloadProblem,
  LicenseRequestError,
  LicenseUnavailableError,
  LicenseVerificationError,
} from './errors.js';
export { certificateFingerprint } from './keys/certificate.js';
export { checkLicensePayload } from './payload/check.js';
export { hashPayload, serializePayload } from './payload/serialize.js';
export type { LicensePayload, SipCredentials } from './payload/types.js';
export type { LicenseClaims } from './protocol.js';
export {
  createPostgresReplayStore,
  type PostgresReplayStoreOptions,
} from './server/postgres-replay-store.js';
export type { CertificateLookup } from './server/registry.js';
export { createMemoryReplayStore, type ReplayStore } from './server/replay-store.js';
export {
  createVerifier,
  type LicenseVerifier,
  type LicenseVerifierOptions,
  type VerifiedLicenseRequest,
} from './server/verifier.js';
export { type LicenseAuthOptions, withLicenseAuth } from './server/with-license-auth.js';
