import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { example, project, workflowWith } from './command.js';

const workflow = workflowWith('{ id: hello, type: log, message: Hi }', '{ id: stop, type: throw }');

test('the picture in the README is that of the example', async () => {
  const { formstage, path } = project();
  expect(await formstage(['diagram', example('workflow.yaml'), '--out', 'new/a.SVG'])).toEqual({
    code: 0,
    stdout: `Wrote ${path('new/a.SVG')}\n`,
    stderr: '',
  });
  // `vitest --update` draws it anew.
  await expect(readFileSync(path('new/a.SVG'), 'utf8')).toMatchFileSnapshot(
    join(import.meta.dirname, '../../../docs/membership.svg'),
  );
});

test('a .bpmn file gets XML, in the direction that is asked for', async () => {
  const { formstage, path } = project({ 'w.yaml': workflow });
  expect((await formstage('diagram w.yaml --out w.bpmn --direction north')).code).toBe(0);
  const xml = readFileSync(path('w.bpmn'), 'utf8');
  expect(xml).toContain('<bpmn:scriptTask id="Activity_hello" name="Log: Hi">');
  const [from, to] = [...xml.matchAll(/waypoint x="(\d+)" y="(\d+)"/g)];
  expect([to[1] - from[1], to[2] - from[2]]).toEqual([0, -50]);
});

test('--run marks what `run --json` printed', async () => {
  const { formstage, path } = project({ 'w.yaml': workflow, 'data.json': '{}' });
  const { stdout: input } = await formstage('run w.yaml --data data.json --json');
  expect((await formstage('diagram w.yaml --out w.svg --run -', { input })).code).toBe(0);
  expect(readFileSync(path('w.svg'), 'utf8').match(/data-block-id="\w+" data-mark="\w+"/g)).toEqual(
    ['data-block-id="hello" data-mark="taken"', 'data-block-id="stop" data-mark="failed"'],
  );
});

test.each([
  ['w.yaml --out w.png', 'must end in .bpmn or .svg'],
  ['w.yaml --out w.svg --direction up', 'east, south, west, north'],
  ['missing.yaml --out w.svg', 'Cannot read missing.yaml'],
  ['w.yaml --out w.bpmn --run run.json', 'only in an .svg file'],
  ['w.yaml --out w.svg --run w.yaml', 'Cannot use the run in w.yaml'],
  ['w.yaml --out w.svg --run run.json', 'has no task "other"'],
])('diagram %s exits with 2, and writes nothing', async (args, message) => {
  const run = '{ "tasks": [{ "id": "other", "nodes": [] }] }';
  const { formstage, folder } = project({ 'w.yaml': workflow, 'run.json': run });
  expect(await formstage(`diagram ${args}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(readdirSync(folder).sort()).toEqual(['run.json', 'w.yaml']);
});
