import { z } from 'zod';
import type { SnapshotProblem } from '../errors.js';

type Issue = z.core.$ZodIssue;

const ITEMS_AT_ONCE = 500;

const kinds: Record<string, string> = {
  string: 'text',
  boolean: 'true or false',
  array: 'a list',
  object: 'an object',
};

export function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== 'invalid_type') return undefined;
  return issue.input === undefined ? 'is missing' : `must be ${kinds[issue.expected]}`;
}

/**
 * zod passes issues on as arguments, and overflows the stack when every row of a large export has
 * one. So a long list is checked in slices, and hands up a single issue that holds the others.
 */
export function longList<Item extends z.ZodType>(item: Item) {
  const slice = z.array(item);
  return z.array(z.unknown()).transform((values, context) => {
    const items: z.output<Item>[] = [];
    const issues: Issue[] = [];
    for (let start = 0; start < values.length; start += ITEMS_AT_ONCE) {
      const result = slice.safeParse(values.slice(start, start + ITEMS_AT_ONCE), {
        error: explain,
      });
      if (result.success) items.push(...result.data);
      for (const issue of result.error?.issues ?? [])
        issues.push({ ...issue, path: issue.path.with(0, start + Number(issue.path[0])) });
    }
    if (issues.length > 0) context.addIssue({ code: 'custom', params: { issues } });
    return items;
  });
}

export function faultsOf(issues: Issue[], above: PropertyKey[] = []): SnapshotProblem[] {
  return issues.flatMap((issue) => {
    const path = [...above, ...issue.path];
    if (issue.code === 'custom' && issue.params?.issues) return faultsOf(issue.params.issues, path);
    if (issue.code !== 'unrecognized_keys') return { path: pathOf(path), message: issue.message };
    return issue.keys.map((key) => ({
      path: pathOf([...path, key]),
      message: 'is not a key of the format',
    }));
  });
}

function pathOf(keys: PropertyKey[]): string {
  const path = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return path.join('').replace(/^\./, '') || '(top)';
}
