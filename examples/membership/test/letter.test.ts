import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithPrograms, officeText, temporaryFolder } from '@formstage/testing';
import { createActions, createEngine, parseValues, parseWorkflow } from 'formstage';
import { doubleOptInAction } from 'formstage/workflow-http';
import { expect, test } from 'vitest';

const path = (name) => join(import.meta.dirname, '..', name);

test('the template is what its script makes', () => {
  const made = join(temporaryFolder(), 'letter.docx');
  execFileSync(process.execPath, [path('make-template.mjs'), made]);
  expect(readFileSync(made)).toEqual(readFileSync(path('letter.docx')));
});

describeWithPrograms(['soffice', 'pdftotext'], 'the letter', () => {
  test('shows the application of an adult and of a child', async () => {
    const mails = [];
    const nodes = createActions({
      env: {},
      mail: { withoutServer: ({ bytes }) => mails.push(String(bytes)) },
    });
    nodes.push(doubleOptInAction({ publicUrl: 'https://example.org' }));
    const fileName = path('workflow.yaml');
    const engine = createEngine({
      workflow: parseWorkflow(readFileSync(fileName), { nodes, fileName }),
    });
    const values = parseValues(readFileSync(path('submission.json')));
    const adult = await engine.submit({ values });
    const child = await engine.submit({
      values: { ...values, tfAge: '12', selPlan: 'junior', tfChild: [], taExperience: '' },
    });
    const [first, second] = await officeText([
      await adult.files[0].bytes(),
      await child.files[0].bytes(),
    ]);

    expect(mails[0]).toMatch(/^To: .*<zoe@example.org>.*Content-Disposition: attachment/ms);
    expect(adult.log).toEqual([]);
    for (const text of [
      'Dear Zoë Lindqvist,',
      'approved',
      'AC-1041',
      '£390',
      'Lou',
      adult.record.processId,
    ])
      expect(first).toContain(text);
    for (const text of ['AC-1042', '£90']) expect(second).toContain(text);
    expect(second.replace(/\s+/g, ' ')).toContain('waiting for a parent');
    expect(first + second).not.toContain('«');
    expect(second).not.toMatch(/Child|Experience/);
  });
});
