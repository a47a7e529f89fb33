export { interleave } from './interleave.mjs';
export { installedVersion, report } from './report.mjs';
