export { PlaceholderError, type PlaceholderErrorCode } from './errors.js';
export type { Escaper, EscaperName } from './escaping/escapers.js';
export type { SqlStatement } from './escaping/sql.js';
export type { ReplaceOptions, UnknownPlaceholderOptions } from './expand.js';
export type { PlaceholderPathSegment } from './path.js';
export {
  createPlaceholders,
  type Placeholders,
  type PlaceholdersOptions,
  type ToSqlOptions,
} from './placeholders.js';
export { findPlaceholders, type PlaceholderKind, type PlaceholderReference } from './scan.js';
export type { PlaceholderSource, PlaceholderSources, PlaceholderTranslations } from './sources.js';
export type { PlaceholderMark, PlaceholderMarks } from './string-fields.js';
export { placeholderText } from './value-text.js';
