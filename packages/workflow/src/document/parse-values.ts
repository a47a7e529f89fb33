import type { SubmittedValue, SubmittedValues } from '../backend/record.js';
import { isPlainObject } from '../json.js';
import type { SourcePath } from '../source/path.js';
import { readSource } from '../source/read-source.js';
import { Validator } from '../source/validate.js';

/**
 * Reads form values from a YAML or JSON file, in any encoding that `decodeText` reads. A number
 * that would lose something, such as `007` or `1.50`, is kept as the text that was typed.
 */
export function parseValues(
  input: string | Uint8Array,
  { fileName }: { fileName?: string | undefined } = {},
): SubmittedValues {
  const source = readSource(input, fileName);
  const validator = new Validator(source);
  const isJson = /^\s*\{/.test(source.text ?? '');

  function read(value: unknown, path: SourcePath): SubmittedValue {
    if (typeof value === 'number') {
      const typed = source.typedText(path);
      // As text, a JSON number such as 1.500 would be over a thousand in German.
      return String(value) === typed || (isJson && /^-?[1-9]\d{0,2}\.\d{3}$/.test(typed))
        ? value
        : typed;
    }
    if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value;
    if (Array.isArray(value) && path.length < 3)
      return value.map((item, index) => read(item, [...path, index]));
    validator.report(
      path,
      `"${path[0]}" must be text, a number, true or false, or a list of these.`,
    );
    return null;
  }

  if (!isPlainObject(source.data)) {
    validator.report(
      [],
      'The file must hold field names with their values.',
      'For example: { "tfName": "Ada" }.',
    );
    throw validator.toError();
  }
  const values = Object.entries(source.data).map(([name, value]) => [name, read(value, [name])]);
  if (validator.problems.length > 0) throw validator.toError();
  return Object.fromEntries(values);
}
