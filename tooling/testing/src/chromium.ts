import { findProgram } from './programs.js';

/** For playwright-core's `chromium.launch`: the system's browser, with no traffic of its own. */
export function chromiumOptions(): { executablePath: string | undefined; args: string[] } {
  const switchedOff = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  return {
    executablePath: findProgram('chromium'),
    args: ['--no-first-run', ...switchedOff.map((feature) => `--disable-${feature}`)],
  };
}
