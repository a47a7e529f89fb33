// Proves that Formstage works outside the checkout, installed from its tarballs and from its git
// URL. The second sees only what is committed. Name one of them to skip the other.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publishedPackages, readManifest, root } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'formstage-install-'));
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(config_user_agent|execpath|package|lifecycle)|NODE_PATH)/.test(name),
  ),
);
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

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

const sources = {
  tarballs() {
    const folder = join(scratch, 'packed');
    run(root, 'npm', 'run', '-s', 'setup');
    run(
      root,
      'npm',
      'run',
      '-s',
      'pnpm',
      '--',
      '--filter',
      './packages/*',
      'pack',
      '--pack-destination',
      folder,
    );
    assert.equal(readdirSync(folder).length, publishedPackages().length);
    return readdirSync(folder).map((name) => join(folder, name));
  },
  git: () => [`git+${pathToFileURL(root)}`],
};

try {
  const { devDependencies } = readManifest(root);
  const compiler = ['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`);
  for (const name of process.argv[2] ? [process.argv[2]] : Object.keys(sources)) {
    const project = join(scratch, name);
    mkdirSync(project);
    cpSync(join(root, 'examples/membership'), project, {
      recursive: true,
      filter: (path) => !/node_modules|\.formstage/.test(path),
    });
    writeFileSync(join(project, 'package.json'), '{ "type": "module", "private": true }');
    writeFileSync(join(project, 'program.ts'), program);
    run(project, 'npm', 'install', '--no-audit', '--no-fund', ...sources[name](), ...compiler);

    run(project, 'npx', '--no', 'formstage', 'run', 'workflow.yaml', '--data', 'submission.json');
    const letter = readdirSync(join(project, 'out')).find((file) => file.endsWith('.docx'));
    assert.ok(letter, 'The command wrote no letter.');
    run(
      project,
      'npx',
      '--no',
      '--',
      'tsc',
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'program.ts',
    );
    assert.equal(run(project, process.execPath, 'program.js').trim(), letter);
    console.log(`${name}: the command and the typed import both made "${letter}".`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
