import { execFile } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { addExampleFiles, codeBlocks, promisedOutput } from '../scripts/examples.mjs';
import { publishedPackages, root } from '../scripts/workspace.mjs';
import {
  describeWithPrograms,
  temporaryFolder,
  usePostgres,
} from '../tooling/testing/src/index.js';

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).flatMap((name) =>
    name.endsWith('.md') ? `docs/${name}` : [],
  ),
  ...publishedPackages().map(({ name }) => `packages/${name}/README.md`),
];
const blocksOf = (page, language) => codeBlocks(join(root, page), language);

/** A project with every package installed. */
function node(files, args, env = {}) {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, 'node_modules'));
  const links = {
    '@formstage': 'packages',
    formstage: 'packages/formstage',
    zod: 'node_modules/zod',
  };
  for (const [name, target] of Object.entries(links))
    symlinkSync(join(root, target), join(cwd, 'node_modules', name));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  addExampleFiles(cwd);
  return promisify(execFile)(process.execPath, args, { cwd, env: { ...process.env, ...env } });
}

// A page's js blocks build on each other. Its ts blocks stand alone, and their package compiles and runs them.
describeWithPrograms(['soffice'], 'examples', () => {
  const postgres = usePostgres();
  test.each(
    pages.filter((page) => blocksOf(page, 'js').length > 0 && blocksOf(page, 'ts').length === 0),
  )('%s prints what it promises', async (page) => {
    const code = blocksOf(page, 'js').join('\n');
    const { stdout } = await node({ 'page.mjs': code }, ['page.mjs'], {
      DATABASE_URL: postgres.url,
    });
    expect(stdout).toBe(promisedOutput(code));
  });
});

test.each(
  pages.flatMap((page) =>
    blocksOf(page, 'yaml').flatMap((code) => (code.startsWith('version:') ? [[page, code]] : [])),
  ),
)('the workflow in %s has no finding', async (_, code) => {
  const { stdout } = await node({ 'w.yaml': code }, [
    join(root, 'packages/cli/dist/bin.js'),
    'check',
    'w.yaml',
  ]);
  expect(stdout).toContain('no findings');
});

test.each(pages)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    (readFileSync(path, 'utf8').match(/(?<=^#+ ).*/gm) ?? []).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const prose = readFileSync(join(root, page), 'utf8').replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, '');
  const broken = (prose.match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []).filter((link) => {
    const [file, anchor] = link.split('#');
    const path = file ? join(root, dirname(page), file) : join(root, page);
    if (!existsSync(path)) return true;
    return (
      anchor && !anchorsOf(path.endsWith('.md') ? path : join(path, 'README.md')).includes(anchor)
    );
  });
  expect(broken).toEqual([]);
});
