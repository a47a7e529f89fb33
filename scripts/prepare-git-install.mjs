// npm runs this when it installs the repository from a git URL. It builds the workspace and gathers
// the umbrella, the command and the packages that they import under dist/.
import { execSync } from 'node:child_process';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publishedPackages, root } from './workspace.mjs';

// pnpm calls it after each install in a checkout, where there is nothing to gather.
if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  // npm has put the root's dependencies here, in a layout that pnpm cannot use.
  rmSync(join(root, 'node_modules'), { recursive: true, force: true });
  execSync('npm run -s setup', { cwd: root, stdio: ['ignore', process.stderr, process.stderr] });

  const dist = join(root, 'dist');
  rmSync(dist, { recursive: true, force: true });
  for (const { name, folder, manifest } of publishedPackages()) {
    if (name === 'formstage') {
      cpSync(join(folder, 'dist'), dist, { recursive: true });
      continue;
    }
    for (const file of ['package.json', ...manifest.files]) {
      cpSync(join(folder, file), join(dist, 'node_modules', manifest.name, file), {
        recursive: true,
      });
    }
  }
  const bin = "#!/usr/bin/env node\nimport './node_modules/@formstage/cli/dist/bin.js';\n";
  writeFileSync(join(dist, 'bin.js'), bin, { mode: 0o755 });
}
