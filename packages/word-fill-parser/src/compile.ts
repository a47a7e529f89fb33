import { BUILT_INS } from './built-ins.js';
import { WordFunctionError } from './errors.js';
import type {
  WordFunctionContext,
  WordFunctionEffect,
  WordFunctionImplementation,
  WordFunctionOptions,
  WordFunctionResult,
} from './evaluation.js';
import { nearestName } from './nearest-name.js';
import { parseWordFunction } from './parse.js';
import type { WordFunction, WordFunctionCall } from './syntax.js';
import { own, wordFunctionValues } from './values.js';

/**
 * Checks a word function once, and returns a function that evaluates it.
 *
 * @throws {WordFunctionError} For bad syntax, an unknown function or arguments that do not fit.
 */
export function compileWordFunction(
  expression: string | WordFunction,
  { functions = {} }: WordFunctionOptions = {},
): (context: WordFunctionContext) => WordFunctionResult {
  const { field, calls } =
    typeof expression === 'string' ? parseWordFunction(expression) : expression;
  const steps = calls.map((call) => ({ call, apply: resolve(call, functions) }));

  return ({ values: form, fields, onWarning }) => {
    let values: readonly string[] = wordFunctionValues(own(form, field));
    let effect: WordFunctionEffect | undefined;
    for (const { call, apply } of steps) {
      const outcome = apply(values, call, { values: form, fields, onWarning, field });
      if ('type' in outcome) effect = outcome;
      else values = outcome;
      if (effect?.type === 'removal') break;
    }
    const text = values.length === 1 ? (values[0] ?? '') : values.join(',');
    return effect ? { ...effect, values, text } : { type: 'text', values, text };
  };
}

/** Compiles and evaluates in one call. */
export function evaluateWordFunction(
  expression: string | WordFunction,
  context: WordFunctionContext & WordFunctionOptions,
): WordFunctionResult {
  return compileWordFunction(expression, context)(context);
}

function resolve(
  call: WordFunctionCall,
  functions: Readonly<Record<string, WordFunctionImplementation>>,
): WordFunctionImplementation {
  const name = call.name.toLowerCase();
  const custom = Object.entries(functions).find(([key]) => key.toLowerCase() === name);
  if (custom) return custom[1];

  const offset = call.span?.start ?? 0;
  const builtIn = BUILT_INS.get(name);
  if (builtIn === undefined) {
    const known = [...BUILT_INS.keys(), ...Object.keys(functions).map((key) => key.toLowerCase())];
    throw new WordFunctionError('WORD_FUNCTION_UNKNOWN', `there is no function ${name}()`, {
      offset,
      expected: `one of ${known.join(', ')}`,
      suggestion: nearestName(name, known),
    });
  }
  const { expected, fits } = builtIn.takes;
  if (fits(call)) return builtIn.apply;
  throw new WordFunctionError('WORD_FUNCTION_ARGUMENTS', `${name}() takes ${expected}`, {
    offset,
    expected,
  });
}
