import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { freePort } from '@formstage/testing';
import { checkWorkflow, createActions, createEngine, parseValues, parseWorkflow } from 'formstage';
import { expect, onTestFinished, test } from 'vitest';

const path = (name) => join(import.meta.dirname, '..', name);

test('an order is reserved line by line, and left to the shop while the service is down', async () => {
  const port = await freePort();
  const mails = [];
  const nodes = createActions({ env: {}, mail: { withoutServer: ({ name }) => mails.push(name) } });
  const workflow = parseWorkflow(
    readFileSync(path('workflow.yaml'), 'utf8').replace('4010', port),
    { nodes },
  );
  const submit = () =>
    createEngine({ workflow }).submit({
      values: parseValues(readFileSync(path('submission.json'))),
    });
  expect(await checkWorkflow(workflow)).toEqual([]);

  expect(await submit()).toMatchObject({
    status: 'succeeded',
    record: { state: 'needs attention' },
    log: [{ level: 'error' }],
  });

  const service = spawn(process.execPath, [path('stock-service.mjs'), String(port)]);
  onTestFinished(() => void service.kill());
  await once(service.stdout, 'data');
  expect((await submit()).record.attributes.lines).toBe(
    '2 × cap: reserved as R-1\n1 × racing shell: sold out\n3 × water bottle: reserved as R-2\n',
  );
  expect(mails).toEqual(['Your order_ needs attention.eml', 'Your order_ reserved.eml']);
});
