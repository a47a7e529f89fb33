export { UploadError, type UploadErrorCode } from './errors.js';
export { createUploadHandler, type UploadHandlerOptions } from './http/handler.js';
export {
  type ReadSubmissionOptions,
  readSubmission,
  type SubmittedForm,
} from './http/submission.js';
export { createUploadManager } from './manager.js';
export type {
  AddUpload,
  RemoveUpload,
  SweepResult,
  UploadedFile,
  UploadInfo,
  UploadLimits,
  UploadManager,
  UploadManagerOptions,
  UploadReference,
  UploadSession,
} from './types.js';
