import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';

const IS_WINDOWS = process.platform === 'win32';

/** Form fields are printed, not made into PDF form widgets. */
const SETTINGS = `<?xml version="1.0" encoding="UTF-8"?>
<oor:items xmlns:oor="http://openoffice.org/2001/registry">
<item oor:path="/org.openoffice.Office.Common/Filter/PDF/Export"><prop oor:name="ExportFormFields" oor:op="fuse"><value>false</value></prop></item>
</oor:items>`;

/**
 * Cleans up if this process is killed, when no handler of ours can run. It is told the running
 * process groups, a line at each change, and acts when its input ends.
 */
const JANITOR =
  'while read line; do running=$line; done; for id in $running; do kill -9 -$id; done; sleep 1; rm -rf "$@"';

/** A private folder, with a LibreOffice profile, and the processes that use it. */
export class Workspace {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'formstage-office-')));
  readonly pipeName = basename(this.folder);
  readonly #profile = pathToFileURL(join(this.folder, 'profile')).href;
  readonly #running = new Map<ChildProcessWithoutNullStreams, Promise<void>>();
  readonly #janitor: ChildProcessWithoutNullStreams | undefined;
  #isDisposed = false;

  constructor() {
    mkdirSync(join(this.folder, 'profile', 'user'), { recursive: true });
    writeFileSync(join(this.folder, 'profile', 'user', 'registrymodifications.xcu'), SETTINGS);
    if (!IS_WINDOWS)
      this.#janitor = launch('/bin/sh', ['-c', JANITOR, 'sh', ...this.#paths()], process.env);
    process.once('exit', this.#disposeNow);
  }

  startOffice(soffice: string, args: readonly string[]): ChildProcessWithoutNullStreams {
    const quiet = ['--headless', '--norestore', '--nologo', '--nodefault', '--nolockcheck'];
    return this.start(soffice, [`-env:UserInstallation=${this.#profile}`, ...quiet, ...args]);
  }

  start(program: string, args: readonly string[]): ChildProcessWithoutNullStreams {
    if (this.#isDisposed) throw new Error('LibreOffice was stopped');
    const { folder } = this;
    const child = launch(program, args, {
      ...process.env,
      TMPDIR: folder,
      TMP: folder,
      TEMP: folder,
    });
    const ended = endOf(child).then(() => {
      // soffice is a launcher, and the real process may outlive it.
      killTree(child);
      this.#running.delete(child);
      this.#tellJanitor();
    });
    this.#running.set(child, ended);
    this.#tellJanitor();
    return child;
  }

  /** Asks the processes to end by closing their input, and kills those that have not in `graceMs`. */
  async dispose(graceMs: number): Promise<void> {
    this.#isDisposed = true;
    const janitor = this.#janitor;
    const children = [...this.#running.keys()];
    for (const child of children) child.stdin.end();
    const timer = setTimeout(() => [...this.#running.keys()].forEach(killTree), graceMs);
    // They are unreferenced, and Node must not end while we wait for them.
    for (const child of [...children, janitor]) child?.ref();
    await Promise.all(this.#running.values());
    clearTimeout(timer);
    const janitorEnded = janitor && endOf(janitor);
    this.#disposeNow();
    await janitorEnded;
  }

  readonly #disposeNow = (): void => {
    process.off('exit', this.#disposeNow);
    for (const child of this.#running.keys()) killTree(child);
    try {
      for (const path of this.#paths())
        rmSync(path, { recursive: true, force: true, maxRetries: 5 });
      if (this.#janitor) killTree(this.#janitor);
    } catch {
      // A dying process still writes there. The janitor tries again in a second.
      this.#janitor?.stdin.end();
    }
  };

  #tellJanitor(): void {
    this.#janitor?.stdin.write(
      `${[...this.#running.keys()].flatMap(({ pid }) => pid ?? []).join(' ')}\n`,
    );
  }

  /** The folder, and the two sockets that LibreOffice puts into /tmp whatever TMPDIR says. */
  #paths(): string[] {
    if (IS_WINDOWS) return [this.folder];
    const digest = createHash('md5').update(this.#profile, 'utf16le').digest();
    const instance = `SingleOfficeIPC_${Array.from(digest, (byte) => byte.toString(16)).join('')}`;
    return [
      this.folder,
      ...[this.pipeName, instance].map((name) => `/tmp/OSL_PIPE_${process.getuid?.()}_${name}`),
    ];
  }
}

/** In a process group of its own, and holding nothing that keeps Node running. */
function launch(
  program: string,
  args: readonly string[],
  env: NodeJS.ProcessEnv,
): ChildProcessWithoutNullStreams {
  const child = spawn(program, args, { env, detached: !IS_WINDOWS, windowsHide: true });
  child.unref();
  for (const stream of child.stdio) if (stream instanceof Socket) stream.unref();
  // A failed start or a broken pipe shows as the end of the process.
  child.on('error', () => {});
  child.stdin.on('error', () => {});
  child.stderr.resume();
  return child;
}

export function endOf(child: ChildProcessWithoutNullStreams): Promise<void> {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null)
    return Promise.resolve();
  return new Promise((resolve) => child.once('exit', () => resolve()));
}

function killTree({ pid }: ChildProcessWithoutNullStreams): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true });
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended already.
  }
}
