import { describe, expect, test } from 'vitest';
import { FlowEdgeKind, FlowFilters } from '../src/index.js';
import {
  action,
  analyze,
  attempt,
  block,
  branch,
  breaks,
  choose,
  continues,
  doLoop,
  forever,
  inactive,
  loop,
  quiet,
  returns,
  step,
  throws,
} from './steps.js';

const [a, b, c, f, h] = [...'abcfh'].map(action);
const named = (ids) => [...ids].filter((id) => !id.startsWith('_')).sort();

test('the branches of an if follow what came before, but not each other', () => {
  const flow = analyze(block(a, branch(undefined, b, c), f));
  const before = (id) => named(flow.getPotentialPredecessorsOf(id));
  expect([...'abcf'].map(before)).toEqual([[], ['a'], ['a'], ['a', 'b', 'c']]);
});

test.each([
  ['try { a } finally { f }; c', true, block(attempt(a, undefined, f), c)],
  ['try { f } finally { a }; c', true, block(attempt(f, undefined, a), c)],
  ['try { a } catch { h }; c', false, block(attempt(a, h), c)],
  ['try { a } catch { return } finally { f }; c', true, block(attempt(a, returns(), f), c)],
  ['try { a } finally { c }', false, attempt(a, undefined, c)],
  ['while (…) { a }; c', false, block(loop('l', a), c)],
  ['do { a } while (…); c', true, block(doLoop('l', a), c)],
  [
    'while (true) { try { break } finally { a } }; c',
    true,
    block(forever('l', attempt(breaks(), undefined, a)), c),
  ],
  ['if (…) { a } else { throw }; c', true, block(branch('if', a, throws()), c)],
  ['a: while (…) { break }; c', true, block(loop('a', breaks()), c)],
  ['a: while (…) { c }', false, loop('a', c)],
])('in %s, that a has certainly completed before c is %s', (_code, expected, tree) => {
  expect(analyze(tree).hasCertainlyCompletedBefore('a', 'c')).toBe(expected);
});

test('a node that threw has certainly finished before its catch block, but cannot have completed', () => {
  const flow = analyze(attempt(a, h));
  expect(flow.hasCertainlyFinishedBefore('a', 'h')).toBe(true);
  expect(flow.mayHaveCompletedBefore('a', 'h')).toBe(false);
});

test('a container has finished before its own child only if an outer loop repeats it', () => {
  const flow = analyze(loop('outer', loop('inner', a)));
  expect(flow.isPotentiallyReachable('outer', 'a')).toBe(true);
  expect(flow.mayHaveFinishedBefore('outer', 'a')).toBe(false);
  expect(flow.mayHaveFinishedBefore('inner', 'a')).toBe(true);
});

test('unreachable nodes are listed, and precede nothing', () => {
  const flow = analyze(block(branch('if', block(returns(), loop('l', a), inactive(b))), c));
  expect(flow.getUnreachableNodes()).toEqual(['l', 'a']);
  expect(flow.getUnreachableNodes({ outermost: true })).toEqual(['l']);
  expect(flow.isPotentiallyReachable('a', 'c')).toBe(false);
});

test('an inactive node is skipped with all below it, and its shape is not asked for', () => {
  const flow = analyze(block(a, inactive(step('off', undefined, returns('r'))), b));
  expect(named(flow.getPotentialSuccessorsOf('a'))).toEqual(['b']);
  expect(flow.graph.getNodeAttributes('r')).toEqual({ virtual: false, active: false });
  expect(analyze(inactive(a)).getEndPoints()).toEqual([]);
  expect(analyze(inactive(a)).getUnreachableNodes()).toEqual([]);
});

test('unknown ids and virtual nodes are before and after nothing', () => {
  const flow = analyze(loop('l', a));
  for (const id of ['nobody', 'l#test']) {
    expect(flow.isPotentiallyReachable(id, 'a')).toBe(false);
    expect(flow.getPotentialSuccessorsOf(id)).toEqual(new Set());
    expect(flow.getEndPoints(id)).toEqual([]);
  }
});

test.each([
  ['while (true) { a }', ['l'], forever('l', a)],
  ['while (…) { a }', [], loop('l', a)],
  ['while (true) { if (…) break }', [], forever('l', branch('if', breaks()))],
  ['while (true) { if (…) return }', [], forever('l', branch('if', returns()))],
  ['while (true) { if (…) throw }', [], forever('l', branch('if', throws()))],
  ['while (true) { try { throw } catch { h } }', ['l'], forever('l', attempt(throws(), h))],
  ['while (true) { continue; break }', ['l'], forever('l', continues(), breaks())],
  [
    'while (true) { try { break } finally { continue } }',
    ['l'],
    forever('l', attempt(breaks(), undefined, continues())),
  ],
  [
    'l: while (true) { while (true) { if (…) continue l } }',
    ['l'],
    forever('l', forever('m', branch('if', continues('c', 'l')))),
  ],
  ['while (true) { m: while (true) { a } }', ['m'], forever('l', forever('m', a))],
  ['return; while (true) { a }', [], block(returns(), forever('l', a))],
])('the loops without an exit in %s are %j', (_code, expected, tree) => {
  expect(analyze(tree).getLoopsWithoutExit()).toEqual(expected);
});

test.each([
  ['if (…) return; else return', true, branch('if', returns(), returns())],
  ['if (…) return; else throw', true, branch('if', returns(), throws())],
  ['if (…) return', false, branch('if', returns())],
  ['if (…) return; else break', false, branch('if', returns(), breaks())],
  ['try { return } finally { f }', true, attempt(returns(), undefined, f)],
  ['throw', false, throws()],
])('that all branches of %s return is %s', (_code, expected, tree) => {
  expect(analyze(tree).allBranchesReturn()).toBe(expected);
});

test('a transfer that no loop catches is an end point', () => {
  const flow = analyze(loop('l', branch('if', breaks('x', 'elsewhere'), breaks('y'))));
  expect(flow.getEndPoints().filter(({ kind }) => kind !== 'throwing')).toEqual([
    { kind: 'normal', key: 'l#end', nodeId: 'l' },
    { kind: 'control-transfer', transfer: 'break', target: 'elsewhere', key: 'x', nodeId: 'x' },
  ]);
});

test('edges say how their source ended, and whether they go back', () => {
  const { graph } = analyze(loop('l', branch('if', continues('c'), breaks('b'))));
  const kinds = (source, target) => graph.mapEdges(source, target, (_edge, { kind }) => kind);
  expect(kinds('c', 'l#test')).toEqual([FlowEdgeKind.controlTransfer | FlowEdgeKind.backward]);
  expect(kinds('b', 'l#end')).toEqual([FlowEdgeKind.controlTransfer]);
  expect(graph.getNodeAttributes('l#end')).toEqual({ virtual: true, owner: 'l', role: 'end' });
  expect(() => graph.dropNode('l')).toThrow(expect.objectContaining({ code: 'FLOW_GRAPH_FROZEN' }));
});

test('a virtual node never takes the key of a real one', () => {
  const { graph } = analyze(loop('l', action('l#test'), action('l#test 2')));
  expect(graph.outNeighbors('l')).toEqual(['l#test 3']);
});

test.each([
  ['normalOnly', ['a', 'b', 'c']],
  ['withoutThrowing', ['a', 'b', 'c', 'f']],
  ['forwardOnly', ['b', 'c', 'f', 'h']],
  ['sourceSucceeds', ['a', 'b', 'c', 'f', 'h']],
  ['sourceThrows', ['f', 'h']],
  ['targetCatches', ['h']],
])('the successors under the filter %s are %j', (name, expected) => {
  const tree = block(attempt(forever(undefined, a, b, branch(undefined, breaks(), c)), h), f);
  expect(named(analyze(tree).getPotentialSuccessorsOf('a', FlowFilters[name]))).toEqual(expected);
});

describe('a multi-switch', () => {
  const after = (options, id) =>
    named(analyze(choose(options, a, b, c, f)).getPotentialSuccessorsOf(id));

  test('runs later cases, and its default only alone', () => {
    expect(after({ defaultCaseIndex: -2 }, 'a')).toEqual(['b', 'f']);
    expect(after({ defaultCaseIndex: -2 }, 'c')).toEqual([]);
    expect(after({}, 'b')).toEqual(['c', 'f']);
  });

  test('follows findNextSwitchCaseIndex, past the default and up to the last child', () => {
    const rule = (findNextSwitchCaseIndex) => ({ defaultCaseIndex: 1, findNextSwitchCaseIndex });
    expect(
      after(
        rule(() => -1),
        'a',
      ),
    ).toEqual([]);
    expect(
      after(
        rule((_case, current) => current + 1),
        'a',
      ),
    ).toEqual(['c', 'f']);
    expect(
      after(
        rule((_case, current, count) => (current + 1) % count),
        'f',
      ),
    ).toEqual(['a', 'c', 'f']);
  });

  test('can throw from the test of a later case, but not after the last', () => {
    const flow = analyze(attempt(choose({}, quiet('a'), quiet('b')), h));
    expect(flow.isPotentiallyReachable('a', 'h')).toBe(true);
    expect(flow.isPotentiallyReachable('b', 'h')).toBe(false);
  });
});

test('DOT shows the kinds of edges, and keeps labels as text', () => {
  const dot = analyze(forever('l', action('a "b"\\N\n&lt;'))).toDot({ label: (id) => `<${id}>` });
  expect(dot).toMatchInlineSnapshot(`
    "digraph flow {
      node [shape=box, style=rounded];
      n0 [label="<l>"];
      n1 [label="<a \\"b\\"\\\\N\\n&amp;lt;>"];
      n2 [label="<l>: test", shape=plaintext, fontsize=10];
      n0 -> n2;
      n1 -> n2 [style=dashed];
      n2 -> n1;
    }
    "
  `);
});

describe('large trees', () => {
  test('50,000 levels do not overflow the stack', () => {
    let tree = a;
    for (let level = 0; level < 50_000; level++) tree = block(tree);
    const flow = analyze(block(tree, c));
    expect(flow.hasCertainlyCompletedBefore('a', 'c')).toBe(true);
    expect(flow.getEndPoints()).toHaveLength(3);
  });

  test('finally within finally, 200 deep, stays small and exact', () => {
    let tree = a;
    for (let level = 0; level < 200; level++)
      tree = attempt(action(`body ${level}`), undefined, tree);
    const flow = analyze(block(tree, c));
    expect(flow.graph.size).toBeLessThan(200 * 12);
    expect(flow.hasCertainlyCompletedBefore('body 100', 'c')).toBe(true);
    expect(flow.hasCertainlyCompletedBefore('body 100', 'a')).toBe(false);
  });

  test('a switch has a few edges for each of 5,000 cases', () => {
    const flow = analyze(
      choose({}, ...Array.from({ length: 5000 }, (_, index) => action(`${index}`))),
    );
    expect(flow.graph.size).toBeLessThan(5000 * 5);
    expect(flow.isPotentiallyReachable('7', '4999')).toBe(true);
    expect(flow.isPotentiallyReachable('4999', '7')).toBe(false);
  });
});
