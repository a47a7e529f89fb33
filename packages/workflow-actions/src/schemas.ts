import {
  type ActionContext,
  type CheckContext,
  descriptors as d,
  NodeError,
  type StoredFile,
  type ValueDescriptor,
} from '@formstage/workflow';
import { z } from 'zod';

export const textOrList = z.union([z.string(), z.array(z.string())]);

export const fileSources = textOrList.describe('Ids of earlier steps, or upload fields.');

export const connectionName = z
  .string()
  .regex(/^[\w -]+$/, 'The name can hold only letters, digits, spaces, - and _.');

export const listOf = (value: string | readonly string[] | undefined): readonly string[] =>
  typeof value === 'string' ? [value] : (value ?? []);

/** Errors that carry no data. */
export function errorCodes(...codes: string[]): Record<string, ValueDescriptor> {
  return Object.fromEntries(codes.map((code) => [code, d.void]));
}

export function checkSources(
  names: string | readonly string[] | undefined,
  setting: string[],
  { checkFiles }: CheckContext,
): void {
  for (const [index, name] of listOf(names).entries()) checkFiles(name, [...setting, index]);
}

export function onlyFile(
  names: string | readonly string[],
  { filesOf }: ActionContext,
): StoredFile {
  const [file, ...others] = filesOf(listOf(names));
  if (file === undefined) throw new NodeError('NO_FILE', `"${names}" has no file.`);
  if (others.length > 0)
    throw new NodeError(
      'TOO_MANY_FILES',
      `"${names}" has ${others.length + 1} files, where one is needed.`,
    );
  return file;
}

/** The arguments of a `refine` that wants one of these keys, or with `orNone` at most one. */
export function oneOf(
  keys: string[],
  orNone = false,
): [(config: Record<string, unknown>) => boolean, string] {
  const given = (config: Record<string, unknown>): number =>
    keys.filter((key) => config[key] !== undefined).length;
  return [
    (config) => given(config) === 1 || (orNone && given(config) === 0),
    `This step takes ${orNone ? 'at most' : 'exactly'} one of ${keys.map((key) => `"${key}"`).join(', ')}.`,
  ];
}
