export { createOffice } from './office/create-office.js';
export type { ConvertOptions, Office, OfficeOptions } from './office/types.js';
