export { attachUploads } from './browser/attach.js';
export { UploadFailedError } from './browser/error.js';
export type {
  AttachUploadsOptions,
  FormUploads,
  UploadMessages,
  UploadStatus,
} from './browser/types.js';
