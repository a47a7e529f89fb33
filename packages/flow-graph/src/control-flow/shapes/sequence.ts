import type { FlowBuilder, FlowSource } from '../shape.js';

/** Runs all children one after another, and gives the place where the last has completed. */
export function runInOrder(flow: FlowBuilder, from: FlowSource): FlowSource {
  return flow.children.reduce((previous, child) => flow.run(previous, child), from);
}
