import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transform } from 'esbuild';
import { addExampleFiles, codeBlocks, promisedOutput } from '../examples.mjs';
import { loadPostgresLauncher } from '../postgres-launcher.mjs';
import { publishedPackages } from '../workspace.mjs';
import { newProject, pnpm, run } from './commands.mjs';
import { runExample } from './main-job.mjs';
import { publishOnLoopback } from './registry.mjs';

const installers = {
  npm: ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline'],
  pnpm: [...pnpm, 'add', '--prefer-offline'],
};

/** An example as an ES module, and as CommonJS. */
async function bothForms(example) {
  const { code } = await transform(example, { loader: 'ts' });
  const required = code
    .replace(
      /^import (\{[^}]*\}|\w+) from ("[^"]+");/gm,
      (_, names, from) => `const ${names.replaceAll(' as ', ': ')} = require(${from});`,
    )
    .replace(/new URL\(import\.meta\.resolve\((.*?)\)\)/g, 'require.resolve($1)');
  return { 'example.mjs': code, 'example.cjs': `(async () => {\n${required}})();` };
}

async function runFirstExample(project, readme, env) {
  const [example] = codeBlocks(readme, 'js', 'ts');
  addExampleFiles(project);
  for (const [file, code] of Object.entries(await bothForms(example))) {
    // An example that is a server has done its part once it listens.
    writeFileSync(join(project, file), code.replace(/\.listen\(/, '.unref().listen('));
    assert.equal(
      await run(project, [process.execPath, file], env),
      promisedOutput(example),
      `${readme}, as ${file}`,
    );
  }
}

/** Installs each package by itself in an empty project, and runs its README's first example. */
export async function checkPackagesAlone(folders) {
  const { scratch, clone } = folders;
  const { freePort, startEmbeddedPostgres } = await loadPostgresLauncher();
  await run(
    scratch,
    'openssl req -x509 -newkey rsa:2048 -nodes -keyout key.pem -out cert.pem -subj /CN=demo'.split(
      ' ',
    ),
  );
  const [CERTIFICATE, PRIVATE_KEY] = ['cert.pem', 'key.pem'].map((file) =>
    readFileSync(join(scratch, file), 'utf8'),
  );
  const registry = await publishOnLoopback(folders, await freePort());
  let postgres;
  try {
    postgres = await startEmbeddedPostgres(join(scratch, 'postgres'), { sync: false });
    for (const { name, manifest } of publishedPackages()) {
      const readme = join(clone, 'packages', name, 'README.md');
      // The umbrella has no scope by which to send its name alone to our registry.
      const wanted =
        name === 'formstage'
          ? [`${registry.url}formstage/-/formstage-${manifest.version}.tgz`]
          : /^npm install (.*)/m.exec(readFileSync(readme, 'utf8'))[1].split(' ');
      for (const [installer, install] of Object.entries(installers)) {
        const project = newProject(join(scratch, `${name}-${installer}`));
        writeFileSync(join(project, '.npmrc'), `@formstage:registry=${registry.url}\n`);
        await run(project, [...install, ...wanted]);
        if (name === 'cli') await runExample(project, clone);
        else
          await runFirstExample(project, readme, {
            CERTIFICATE,
            PRIVATE_KEY,
            DATABASE_URL: postgres.url,
            PORT: '0',
          });
        rmSync(project, { recursive: true });
      }
      console.log(`registry: ${manifest.name} works alone, with npm and with pnpm.`);
    }
  } finally {
    await Promise.all([postgres?.stop('immediate'), registry.stop()]);
  }
}
