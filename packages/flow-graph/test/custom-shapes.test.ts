import { expect, test } from 'vitest';
import { FlowEdgeKind, FlowGraphError } from '../src/index.js';
import { action, analyze, attempt, block, quiet, returns, step } from './steps.js';

const [a, b, c, h] = [...'abch'].map(action);

function retry(flow) {
  const [body] = flow.children;
  const again = flow.virtual('attempt');
  flow.connect(flow.start, again);
  flow.exit(flow.run(again, body));
  for (const exit of body.abruptExits) {
    if (exit.completion.kind === 'throwing') flow.connect(exit, again, { backward: true });
  }
}

test('a custom loop catches what it wants, and the rest passes through', () => {
  const flow = analyze(block(step('retry', retry, a), c));
  expect(flow.mayHaveFinishedBefore('a', 'a')).toBe(true);
  expect(flow.mayHaveCompletedBefore('a', 'a')).toBe(false);
  expect(flow.hasCertainlyCompletedBefore('a', 'c')).toBe(true);
  expect(flow.getEndPoints('retry').map(({ kind }) => kind)).toEqual(['normal']);
  expect(analyze(step('retry', retry, block(a, returns()))).allBranchesReturn()).toBe(true);
  expect(analyze(step('retry', retry, step('t', { kind: 'throw' }))).getLoopsWithoutExit()).toEqual(
    ['retry'],
  );
});

test('a custom shape can catch a transfer of its own and turn it into a throw', () => {
  function transaction(flow) {
    flow.run(flow.start, flow.children[0]);
    for (const exit of flow.children[0].abruptExits) {
      if (exit.completion.transfer === 'roll-back') flow.exit(exit, { kind: 'throwing' });
    }
  }
  const rollBack = step('r', { kind: 'control-transfer', transfer: 'roll-back' });
  const { graph } = analyze(attempt(step('t', transaction, rollBack), h));
  const edgesOf = (node) => graph.mapOutEdges(node, (_edge, { kind }, _from, to) => [to, kind]);
  expect(edgesOf('r')).toEqual([['t#throwing', FlowEdgeKind.controlTransfer]]);
  expect(edgesOf('t#throwing')).toEqual([['h', FlowEdgeKind.throwing]]);
});

test('certainty holds in a cycle with two ways in', () => {
  function tangle(flow) {
    const [left, right, x, y] = flow.children;
    const afterX = flow.run(flow.run(flow.start, left), x);
    const afterY = flow.run(flow.run(flow.start, right), y);
    flow.connect(afterX, y);
    flow.connect(afterY, x);
    flow.exit(afterX);
  }
  const flow = analyze(block(step('tangle', tangle, a, b, quiet('x'), quiet('y')), c));
  expect([...'abxy'].filter((id) => flow.hasCertainlyCompletedBefore(id, 'c'))).toEqual(['x']);
});

test('onlyAfter waits for a point that is found later', () => {
  function guarded(flow) {
    const passed = flow.virtual('passed');
    const join = flow.virtual('join');
    const gate = flow.virtual('gate', { onlyAfter: passed });
    flow.connect(flow.start, join);
    flow.connect(flow.run(join, flow.children[0]), passed);
    flow.connect(passed, join, { backward: true });
    flow.connect(join, gate);
    flow.exit(gate);
  }
  expect(analyze(block(step('g', guarded, a), c)).hasCertainlyCompletedBefore('a', 'c')).toBe(true);
  expect(analyze(block(step('g', guarded, returns()), c)).mayRun('c')).toBe(false);
});

test('children that a shape never runs are unreachable', () => {
  expect(analyze(step('x', { kind: 'action' }, a)).getUnreachableNodes()).toEqual(['a']);
});

test.each([
  ['neither a known kind', { kind: 'goto' }],
  ['neither a known kind', undefined],
  ['needs a transfer', { kind: 'control-transfer' }],
  ['takes the children [then, else], but got 3', { kind: 'binary-selection' }],
  ['default case index -4', { kind: 'multi-switch', defaultCaseIndex: -4 }],
  ['case index 0.5', { kind: 'multi-switch', findNextSwitchCaseIndex: () => 0.5 }],
  ['leads back to its start', (flow) => flow.connect(flow.virtual('x'), flow.start)],
  ['absent or not its own', (flow) => flow.connect(flow.start, flow.children[9])],
  ['starts an edge at neither', (flow) => flow.exit(flow.children[0])],
  ['unknown completion "done"', (flow) => flow.exit(flow.start, { kind: 'done' })],
])('an invalid shape is named: %s', (message, shape) => {
  expect(() => analyze(step('x', shape, a, b, c))).toThrow(
    expect.objectContaining({
      code: 'FLOW_INVALID_SHAPE',
      nodeId: 'x',
      message: expect.stringContaining(message),
    }),
  );
});

test('a shape that throws keeps its cause', () => {
  const cause = new Error('No luck.');
  const run = () =>
    analyze(
      step('x', () => {
        throw cause;
      }),
    );
  expect(run).toThrow(FlowGraphError);
  expect(run).toThrow(expect.objectContaining({ code: 'FLOW_SHAPE_FAILED', nodeId: 'x', cause }));
});
