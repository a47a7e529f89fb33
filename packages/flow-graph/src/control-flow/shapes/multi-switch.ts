import { THROWING } from '../completion.js';
import { invalidShape } from '../node-builder.js';
import type { FlowBuilder, FlowChild, FlowPoint, FlowSource, MultiSwitchShape } from '../shape.js';

interface Case {
  readonly child: FlowChild;
  readonly completed: FlowSource;
}

/** Keyed by the child's index, in order. Absent and inactive cases never match. */
type Cases = ReadonlyMap<number, Case>;

export function drawMultiSwitch(flow: FlowBuilder, shape: MultiSwitchShape): void {
  const defaultIndex = resolveDefaultIndex(flow, shape);
  const cases = new Map<number, Case>();
  flow.children.forEach((child, index) => {
    if (!child || index === defaultIndex) return;
    cases.set(index, { child, completed: flow.run(flow.start, child) });
  });
  // The default follows only the start, never a case.
  flow.exit(flow.run(flow.start, flow.children[defaultIndex]));
  if (shape.canThrow !== false) flow.exit(flow.start, THROWING);

  function addTest(after: FlowSource): FlowPoint {
    const test = flow.virtual('test');
    flow.connect(after, test);
    if (shape.canThrow !== false) flow.exit(test, THROWING);
    return test;
  }

  const findNext = shape.findNextSwitchCaseIndex;
  if (findNext) linkAsListed(flow, cases, addTest, findNext);
  else linkLeftToRight(flow, cases, addTest);
}

/** A chain of tests, where an edge from each case to every later one would be quadratic. */
function linkLeftToRight(
  flow: FlowBuilder,
  cases: Cases,
  addTest: (after: FlowSource) => FlowPoint,
): void {
  let previous: FlowSource | undefined;
  let previousTest: FlowPoint | undefined;
  for (const { child, completed } of cases.values()) {
    if (previous) {
      const test = addTest(previous);
      if (previousTest) flow.connect(previousTest, test);
      flow.connect(test, child);
      previousTest = test;
    }
    previous = completed;
  }
  if (previous) flow.exit(previous);
  if (previousTest) flow.exit(previousTest);
}

function linkAsListed(
  flow: FlowBuilder,
  cases: Cases,
  addTest: (after: FlowSource) => FlowPoint,
  findNext: NonNullable<MultiSwitchShape['findNextSwitchCaseIndex']>,
): void {
  const count = flow.children.length;
  for (const [index, { completed }] of cases) {
    const listed = new Set<number>();
    let test: FlowPoint | undefined;
    let next = findNext(index, index, count);
    // A repeated answer would repeat all that followed it.
    while (next >= 0 && next < count && !listed.has(next)) {
      if (!Number.isInteger(next)) throw invalidShape(flow.id, `lists the case index ${next}`);
      listed.add(next);
      const following = cases.get(next);
      if (following) {
        test ??= addTest(completed);
        flow.connect(test, following.child);
      }
      next = findNext(index, next, count);
    }
    flow.exit(test ?? completed);
  }
}

/** Gives an index past the children if there is no default. */
function resolveDefaultIndex(
  { id, children: { length } }: FlowBuilder,
  { defaultCaseIndex }: MultiSwitchShape,
): number {
  if (defaultCaseIndex === undefined || length === 0) return length;
  const index = defaultCaseIndex < 0 ? defaultCaseIndex + length : defaultCaseIndex;
  if (Number.isInteger(index) && index >= 0 && index < length) return index;
  throw invalidShape(id, `has the default case index ${defaultCaseIndex}, but ${length} children`);
}
