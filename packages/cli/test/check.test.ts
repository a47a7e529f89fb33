import { readFileSync } from 'node:fs';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { example, project, workflowWith } from './command.js';

test('the example has no finding', async () => {
  expect(await project().formstage(['check', example('workflow.yaml')])).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('no findings'),
  });
});

test('errors exit with 1, and warnings alone with 0', async () => {
  const { formstage } = project({
    'error.yaml': workflowWith('{ type: log, message: "[%tfNmae%]" }'),
    'warning.yaml': workflowWith('{ type: return }', '{ type: empty }'),
  });
  expect(await formstage('check error.yaml')).toMatchObject({
    code: 1,
    stdout:
      'error.yaml:6:31: error: There is no field "tfNmae". Did you mean "tfName"? [UNKNOWN_FIELD]\n1 error, 0 warnings.\n',
  });
  const { code, stdout } = await formstage('check warning.yaml --json');
  expect([code, JSON.parse(stdout)]).toMatchObject([0, [{ code: 'UNREACHABLE_NODE' }]]);
});

test("a template's fields and placeholders are checked against the workflow", async () => {
  const source = readFileSync(example('workflow.yaml'), 'utf8')
    .replace('tfStreet:', 'tfStreets:')
    .replace('id: number', 'id: numbers');
  const { formstage } = project({
    'w.yaml': source,
    'thanks.html': '',
    'letter.docx': readFileSync(example('letter.docx')),
  });
  expect(JSON.parse((await formstage('check w.yaml --json')).stdout)).toMatchObject([
    {
      code: 'UNKNOWN_FIELD',
      message: expect.stringMatching(/^In letter.docx \(body/),
      suggestion: 'Did you mean "tfStreets"?',
    },
    { code: 'UNKNOWN_NODE', suggestion: 'Did you mean "numbers"?' },
  ]);
});

test('the shipped JSON Schema takes what the parser takes', () => {
  const schema = JSON.parse(
    readFileSync(new URL('../dist/workflow.schema.json', import.meta.url), 'utf8'),
  );
  const validate = new Ajv2020({ allowUnionTypes: true, strictTypes: true }).compile(schema);
  const isValid = (step) => validate(parse(workflowWith(`{ type: try, steps: [${step}] }`)));
  expect(validate(parse(readFileSync(example('workflow.yaml'), 'utf8')))).toBe(true);
  expect(isValid('{ type: log, message: 007, retry: { attempts: 2 } }')).toBe(true);
  expect(
    [
      '{ type: lgo }',
      '{ type: log }',
      '{ type: empty, x: 1 }',
      '{ type: if, test: { not: { left: a, op: is } } }',
    ].filter(isValid),
  ).toEqual([]);
});
