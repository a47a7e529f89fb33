import type { TreeAccessor } from '../graphs/flatten-tree.js';
import type { FlowCompletion } from './completion.js';

/** How to read a tree of steps. */
export interface FlowTreeAccessor<Node> extends TreeAccessor<Node> {
  /** How the node runs its children and how it can end. Not asked of inactive nodes. */
  shape(node: Node): FlowShape;
  /** An inactive node and all below it never run, and count as absent. Default: all are active. */
  active?(node: Node): boolean;
}

/** A built-in shape, named by plain data, or a function that draws one of your own. */
export type FlowShape = BuiltInFlowShape | CustomFlowShape;

/** Draws one node's part of the graph. Its children are drawn already. */
export type CustomFlowShape = (flow: FlowBuilder) => void;

/** The eleven shapes that need no drawing. */
export type BuiltInFlowShape =
  /** Completes normally, or throws. */
  | ({ readonly kind: 'action' } & MayThrow)
  /** Returns, or throws. */
  | ({ readonly kind: 'returning-action' } & MayThrow)
  /** Always returns. */
  | { readonly kind: 'return' }
  /** Always throws. */
  | { readonly kind: 'throw' }
  | ControlTransferShape
  /** Runs its children in order. */
  | { readonly kind: 'sequence' }
  /** Children: `[then, else]`. Runs one of them; either may be absent. */
  | ({ readonly kind: 'binary-selection' } & MayThrow)
  | MultiSwitchShape
  | LoopShape
  /** Children: `[body, catch, finally]`, as in JavaScript; each may be absent. */
  | { readonly kind: 'exception-handler' };

interface MayThrow {
  /** Whether the node's own work, such as its test, can throw. Default: true. */
  readonly canThrow?: boolean;
}

/** A `break`, a `continue`, or a transfer of your own that a custom shape catches. */
export interface ControlTransferShape {
  readonly kind: 'control-transfer';
  readonly transfer: 'break' | 'continue' | (string & {});
  /** The id or label of an enclosing loop. Default: the nearest loop. */
  readonly target?: string | undefined;
}

/** Each child is a case. Every matching case runs; the default runs only if none matched. */
export interface MultiSwitchShape extends MayThrow {
  readonly kind: 'multi-switch';
  /** Which child is the default; -1 is the last, -2 the one before. Default: there is none. */
  readonly defaultCaseIndex?: number | undefined;
  /**
   * Lists the cases that can run after `switchCaseIndex`, one for each call. `currentIndex` is
   * first that case, then the previous answer. An index outside the children ends the list, and
   * the default case is skipped. Default: all later cases, from left to right.
   */
  readonly findNextSwitchCaseIndex?: (
    switchCaseIndex: number,
    currentIndex: number,
    childCount: number,
  ) => number;
}

/** Tests before each round, like `while`, or after it, like `do`. Its children are the body. */
export interface LoopShape extends MayThrow {
  readonly kind: 'pre-test-loop' | 'post-test-loop';
  /** The test never ends the loop, as in `while (true)`. Default: false. */
  readonly endless?: boolean | undefined;
  /** A name besides its id by which `break` and `continue` can target it. Need not be unique. */
  readonly label?: string | undefined;
}

/** A place in the node being drawn: its start, or one of its virtual nodes. */
export interface FlowPoint {
  readonly type: 'point';
}

/** All the ways in which a child ends with one and the same completion. */
export interface FlowExit {
  readonly type: 'exit';
  readonly completion: FlowCompletion;
}

/** An active child of the node being drawn. */
export interface FlowChild {
  readonly type: 'child';
  readonly id: string;
  /** Its throws, returns and control transfers. */
  readonly abruptExits: readonly FlowExit[];
}

/** Where an edge can begin. */
export type FlowSource = FlowPoint | FlowExit;

/**
 * What a custom shape draws with. Any exit of a child that the shape leads nowhere becomes an exit
 * of the node itself, so throws, returns and breaks pass through unless you catch them.
 */
export interface FlowBuilder {
  readonly id: string;
  /** Where control enters the node. No edge may lead back here: loop to a virtual node. */
  readonly start: FlowPoint;
  /** In their places; an absent or inactive child is `undefined`. */
  readonly children: readonly (FlowChild | undefined)[];
  /**
   * Adds a virtual node.
   *
   * @param options `onlyAfter` promises that control gets here only if it has passed that point,
   * although other paths join in between. This is how `finally` resumes what it interrupted.
   */
  virtual(role: string, options?: { onlyAfter?: FlowPoint }): FlowPoint;
  /** Leads control into a child, and gives its normal exit. Without a child, gives `from`. */
  run(from: FlowSource, child: FlowChild | undefined): FlowSource;
  /** Draws an edge. A `backward` edge starts a new round, and makes the node a loop. */
  connect(from: FlowSource, to: FlowPoint | FlowChild, options?: { backward?: boolean }): void;
  /** Lets the node end from there. Default: normally, whichever way `from` itself ended. */
  exit(from: FlowSource, completion?: FlowCompletion): void;
}
