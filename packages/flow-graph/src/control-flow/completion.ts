import { FlowEdgeKind } from './edge-kind.js';

/** How a node ends. */
export type FlowCompletion =
  | { readonly kind: 'normal' }
  /** `deliberate` marks a throw that is the node's purpose, and so a real way out of a loop. */
  | { readonly kind: 'throwing'; readonly deliberate?: boolean }
  | { readonly kind: 'returning' }
  | { readonly kind: 'control-transfer'; readonly transfer: string; readonly target?: string };

export const NORMAL: FlowCompletion = { kind: 'normal' };
export const THROWING: FlowCompletion = { kind: 'throwing' };

/** `undefined` for a kind that does not exist, which only untyped callers can pass. */
export function edgeKindOf(completion: FlowCompletion): number | undefined {
  switch (completion.kind) {
    case 'normal':
      return FlowEdgeKind.normal;
    case 'throwing':
      return FlowEdgeKind.throwing;
    case 'returning':
      return FlowEdgeKind.returning;
    case 'control-transfer':
      return FlowEdgeKind.controlTransfer;
    default:
      return undefined;
  }
}

/** Equal for completions that every enclosing node treats alike. */
export function keyOf(completion: FlowCompletion): string {
  if (completion.kind === 'control-transfer') {
    return JSON.stringify([completion.transfer, completion.target]);
  }
  return completion.kind === 'throwing' && completion.deliberate ? 'throw' : completion.kind;
}
