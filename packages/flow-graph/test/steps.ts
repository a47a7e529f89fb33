import { analyzeFlow } from '../src/index.js';

export const accessor = {
  id: (step) => step.id,
  children: (step) => step.children,
  active: (step) => step.active !== false,
  shape: (step) => step.shape,
};

export const analyze = (root) => analyzeFlow(root, accessor);

let unnamed = 0;
export const step = (id, shape, ...children) => ({ id: id ?? `_${unnamed++}`, shape, children });
export const action = (id) => step(id, { kind: 'action' });
export const quiet = (id) => step(id, { kind: 'action', canThrow: false });
export const returns = (id?) => step(id, { kind: 'return' });
export const throws = (id?) => step(id, { kind: 'throw' });
export const breaks = (id?, target?) =>
  step(id, { kind: 'control-transfer', transfer: 'break', target });
export const continues = (id?, target?) =>
  step(id, { kind: 'control-transfer', transfer: 'continue', target });
export const block = (...children) => ({ ...step(undefined, { kind: 'sequence' }), children });
export const branch = (id, ...children) => step(id, { kind: 'binary-selection' }, ...children);
export const attempt = (...children) => step(undefined, { kind: 'exception-handler' }, ...children);
export const loop = (id, ...body) => step(id, { kind: 'pre-test-loop' }, ...body);
export const doLoop = (id, ...body) => step(id, { kind: 'post-test-loop' }, ...body);
export const forever = (id, ...body) => step(id, { kind: 'pre-test-loop', endless: true }, ...body);
export const choose = (options, ...cases) =>
  step('switch', { kind: 'multi-switch', ...options }, ...cases);
export const inactive = (node) => ({ ...node, active: false });
