export { compileTemplate } from './compile.js';
export {
  WordFillError,
  type WordFillErrorCode,
  type WordFillWarning,
  type WordFillWarningCode,
} from './errors.js';
export type { ImageOptions } from './images/options.js';
export type { TemplateLimits } from './limits.js';
export type {
  CompileTemplateOptions,
  FilledDocument,
  FillOptions,
  TemplateField,
  TemplateFieldLocation,
  WordTemplate,
} from './types.js';
