export { compileWordFunction, evaluateWordFunction } from './compile.js';
export { WordFunctionError, type WordFunctionErrorCode } from './errors.js';
export type {
  WordFieldDefinitions,
  WordFunctionContext,
  WordFunctionEffect,
  WordFunctionImplementation,
  WordFunctionOptions,
  WordFunctionResult,
  WordFunctionWarning,
  WordSelectOption,
} from './evaluation.js';
export { parseWordFunction } from './parse.js';
export { printWordFunction } from './print.js';
export type { WordFunction, WordFunctionCall, WordFunctionSpan } from './syntax.js';
