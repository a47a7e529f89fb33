import type { z } from 'zod';
import { SourceError, type SourceProblem } from '../errors.js';
import { formatPath, type SourcePath, valueAt } from './path.js';
import type { Source } from './read-source.js';
import { didYouMean, suggestFrom } from './suggest.js';

type Issue = z.core.$ZodIssue & { path: (string | number)[] };

/** Checks parts of one document against schemas, and gathers what is wrong. */
export class Validator {
  readonly problems: SourceProblem[] = [];

  constructor(readonly source: Source) {}

  report(path: SourcePath, message: string, suggestion?: string, part?: 'key'): void {
    const position = this.source.positionOf(path, part);
    this.problems.push({
      message,
      path: formatPath(path),
      ...(position && { position }),
      ...(suggestion && { suggestion }),
    });
  }

  toError(): SourceError {
    const inOrder = this.problems.toSorted(byPosition);
    return new SourceError('INVALID_CONTENT', inOrder, this.source.fileName);
  }

  /** `otherKeys` are allowed beside the schema's, and only serve suggestions. */
  parse<Schema extends z.ZodType>(
    schema: Schema,
    value: unknown,
    at: SourcePath,
    otherKeys: string[] = [],
  ): z.output<Schema> | undefined {
    let input = value;
    for (;;) {
      const result = schema.safeParse(input);
      if (result.success) return result.data;
      const issues = flatten(result.error.issues as Issue[], [], input);
      const bareTexts = issues.filter((issue) => wantsText(issue, valueAt(input, issue.path)));
      if (bareTexts.length === 0) {
        const keys = [
          ...Object.keys('shape' in schema ? (schema.shape as object) : {}),
          ...otherKeys,
        ];
        // A value of the wrong type fails its other rules too, which says nothing new.
        const mistyped = new Set(
          issues.filter(({ code }) => code === 'invalid_type').map(({ path }) => formatPath(path)),
        );
        for (const issue of issues) {
          if (issue.code === 'invalid_type' || !mistyped.has(formatPath(issue.path)))
            this.#describe(issue, input, at, keys);
        }
        return undefined;
      }
      const copies = new Set<unknown>();
      for (const { path } of bareTexts) {
        input = withValue(input, path, this.source.typedText([...at, ...path]), copies);
      }
    }
  }

  #describe(issue: Issue, input: unknown, at: SourcePath, topKeys: string[]): void {
    const path = [...at, ...issue.path];
    const value = valueAt(input, issue.path);
    const key = path.findLast((step) => typeof step === 'string');
    const subject =
      key === undefined ? 'The file' : path.at(-1) === key ? `"${key}"` : `Each entry of "${key}"`;
    if (issue.code === 'unrecognized_keys') {
      for (const name of issue.keys) {
        const suggestion =
          issue.path.length === 0 ? suggestFrom(name, topKeys) : didYouMean(name, topKeys);
        this.report([...path, name], `Unknown key "${name}".`, suggestion, 'key');
      }
    } else if (value === undefined && issue.code !== 'custom') {
      this.report(path, `${subject} is missing.`);
    } else if (issue.code === 'invalid_type') {
      this.report(
        path,
        `${subject} must be ${typeNames[issue.expected] ?? issue.expected}, not ${show(value)}.`,
      );
    } else if (issue.code === 'invalid_value') {
      this.report(
        path,
        `${subject} cannot be ${show(value)}.`,
        suggestFrom(String(value), issue.values.map(String)),
      );
    } else if (issue.code === 'too_small' && issue.origin !== 'number' && issue.minimum === 1) {
      this.report(path, `${subject} must not be empty.`);
    } else if (issue.code === 'invalid_union') {
      this.report(path, `${subject} cannot be ${show(value)}.`);
    } else {
      this.report(
        path,
        /[.?]$/.test(issue.message) ? issue.message : `${subject}: ${issue.message}.`,
      );
    }
  }
}

export function byPosition({ position: a }: SourceProblem, { position: b }: SourceProblem): number {
  return a && b ? a.line - b.line || a.column - b.column : 0;
}

const typeNames: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a set of keys and values',
  record: 'a set of keys and values',
};

function show(value: unknown): string {
  if (value === null) return 'empty';
  if (typeof value === 'object')
    return Array.isArray(value) ? 'a list' : 'a set of keys and values';
  const text = String(value);
  return typeof value === 'string'
    ? JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text)
    : text;
}

function wantsText(issue: Issue, value: unknown): boolean {
  const isBare = typeof value === 'number' || typeof value === 'boolean' || value === null;
  return isBare && issue.code === 'invalid_type' && issue.expected === 'string';
}

/** Of a union, keeps the complaints of the one alternative that the author most likely meant. */
function flatten(issues: Issue[], prefix: SourcePath, input: unknown): Issue[] {
  return issues.flatMap((relative) => {
    const issue = { ...relative, path: [...prefix, ...relative.path] } as Issue;
    if (issue.code !== 'invalid_union' || issue.errors.length === 0) return [issue];
    const value = valueAt(input, issue.path);
    const misfit = (branch: Issue[]): number =>
      branch.reduce((sum, inner) => {
        if (inner.path.length > 0) return sum;
        if (inner.code === 'unrecognized_keys') return sum + inner.keys.length;
        return wantsText(inner, value) ? sum : sum + 1000;
      }, 0);
    const best = (issue.errors as Issue[][]).reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
    return flatten(best, issue.path, input);
  });
}

/** Copies each container on the way once, so the caller's object is never changed. */
function withValue(holder: unknown, path: SourcePath, text: string, copies: Set<unknown>): unknown {
  const [step, ...rest] = path;
  if (step === undefined) return text;
  const copy = copies.has(holder)
    ? holder
    : Array.isArray(holder)
      ? [...holder]
      : { ...(holder as object) };
  copies.add(copy);
  const container = copy as Record<string | number, unknown>;
  container[step] = withValue(container[step], rest, text, copies);
  return copy;
}
