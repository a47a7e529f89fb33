import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '@formstage/testing';

export const bin = join(import.meta.dirname, '../dist/bin.js');
export const example = (name) => join(import.meta.dirname, '../../../examples/membership', name);

/** A temporary folder with these files, and the built command to run in it. */
export function project(files = {}) {
  const folder = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  const formstage = (args, { input = '', env = {} } = {}) =>
    new Promise((resolve) => {
      const list = Array.isArray(args) ? args : args.split(' ').filter(Boolean);
      const options = { cwd: folder, env: { ...process.env, FORMSTAGE_SMTP_URL: '', ...env } };
      const child = execFile(process.execPath, [bin, ...list], options, (_, stdout, stderr) =>
        resolve({ code: child.exitCode, stdout, stderr }),
      );
      child.stdin.on('error', () => {}).end(input);
    });
  return { folder, formstage, path: (name) => join(folder, name) };
}

export const workflowWith = (...steps) =>
  [
    'version: 1',
    'fields: { tfName: {}, photo: {} }',
    'tasks:',
    '  - trigger: { type: submit }',
    '    steps:',
    ...steps.map((step) => `      - ${step}`),
  ].join('\n');
