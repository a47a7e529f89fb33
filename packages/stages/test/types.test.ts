import { join } from 'node:path';
import { runTypeScriptExamples, typeErrors } from '@formstage/testing';
import { expect, test } from 'vitest';

test('types are inferred as promised, and misuse does not compile', async () => {
  expect(await typeErrors([join(import.meta.dirname, 'typed-usage.ts')])).toBe('');
});

test("the README's examples compile and print what they say", async () => {
  const { printed, promised } = await runTypeScriptExamples(join(import.meta.dirname, '..'));
  expect(printed).toEqual(promised);
});
