import type { FlowCompletion } from '../completion.js';
import type { FlowBuilder, FlowChild, FlowExit, FlowSource } from '../shape.js';

export function drawExceptionHandler(flow: FlowBuilder): void {
  const [body, handler, finalizer] = flow.children;
  const completed = [flow.run(flow.start, body)];
  const abrupt: FlowExit[] = [];
  let handled: FlowSource | undefined;

  for (const exit of body?.abruptExits ?? []) {
    if (handler && exit.completion.kind === 'throwing') handled = flow.run(exit, handler);
    else abrupt.push(exit);
  }
  if (handled) completed.push(handled);

  if (!finalizer) {
    for (const source of completed) flow.exit(source);
    return;
  }
  passThrough(flow, finalizer, completed, { kind: 'normal' });
  for (const exit of abrupt.concat(handler?.abruptExits ?? [])) {
    passThrough(flow, finalizer, [exit], exit.completion);
  }
}

/**
 * Suspends a completion while the finalizer runs, and then resumes it. A copy of the finalizer for
 * each completion would be exponential when nested, so all share one, and `onlyAfter` keeps them
 * apart: in `try { a } finally { f }; c`, c follows "resume normal", which needs "suspend normal",
 * which needs a to have completed.
 */
function passThrough(
  flow: FlowBuilder,
  finalizer: FlowChild,
  sources: FlowSource[],
  completion: FlowCompletion,
): void {
  const name = completion.kind === 'control-transfer' ? completion.transfer : completion.kind;
  const suspend = flow.virtual(`suspend ${name}`);
  const resume = flow.virtual(`resume ${name}`, { onlyAfter: suspend });
  for (const source of sources) flow.connect(source, suspend);
  flow.connect(flow.run(suspend, finalizer), resume);
  flow.exit(resume, completion);
}
