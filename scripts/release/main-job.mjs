import assert from 'node:assert/strict';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readManifest } from '../workspace.mjs';
import { newProject, pnpm, run } from './commands.mjs';

const program = `
import { readFileSync } from 'node:fs';
import { createActions, createEngine, parseValues, parseWorkflow, type Run } from 'formstage';
import { StagedFuture } from 'formstage/stages';
import { doubleOptInAction } from 'formstage/workflow-http';

const nodes = [...createActions({ mail: { withoutServer() {} } }), doubleOptInAction({ publicUrl: 'https://example.org' })];
const workflow = parseWorkflow(readFileSync('workflow.yaml'), { nodes, resources: '.' });
const run: Run = await createEngine({ workflow }).submit({ values: parseValues(readFileSync('submission.json')) });
// @ts-expect-error: the types must be real, not "any"
run.status satisfies number;
console.log(await StagedFuture.sync().thenIf(() => run.files[0]?.name));
`;

/** Runs the example with the project's own command, and gives the letter's name. */
export async function runExample(project, clone) {
  cpSync(join(clone, 'examples/membership'), project, {
    recursive: true,
    filter: (path) => !/(?:node_modules|package\.json)$/.test(path),
  });
  await run(project, [
    'npx',
    '--no',
    'formstage',
    'run',
    'workflow.yaml',
    '--data',
    'submission.json',
  ]);
  const letter = readdirSync(join(project, 'out')).find((file) => file.endsWith('.docx'));
  assert.ok(letter, 'The command wrote no letter.');
  return letter;
}

async function checkMainJob(name, sources, { scratch, clone }) {
  const project = newProject(join(scratch, name));
  const { devDependencies } = readManifest(clone);
  const compiler = ['typescript', '@types/node'].map((tool) => `${tool}@${devDependencies[tool]}`);
  await run(project, ['npm', 'install', '--no-audit', '--no-fund', ...sources, ...compiler]);
  const letter = await runExample(project, clone);
  writeFileSync(join(project, 'program.ts'), program);
  await run(
    project,
    'npx --no -- tsc --strict --module nodenext --target es2022 program.ts'.split(' '),
  );
  assert.equal(await run(project, [process.execPath, 'program.js']), `${letter}\n`);
  console.log(`${name}: the command and the typed import both made "${letter}".`);
}

export async function checkTarballs(folders) {
  const packed = join(folders.scratch, 'packed');
  await run(folders.clone, [
    ...pnpm,
    '--filter',
    './packages/*',
    'pack',
    '--pack-destination',
    packed,
  ]);
  await checkMainJob(
    'tarballs',
    readdirSync(packed).map((name) => join(packed, name)),
    folders,
  );
}

export function checkGitUrl(folders) {
  return checkMainJob('git', [`git+${pathToFileURL(folders.clone)}`], folders);
}
