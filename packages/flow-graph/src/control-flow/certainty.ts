import { at, int } from '../at.js';
import { depthFirst } from '../reachability/depth-first.js';
import type { Drawing } from './drawing.js';
import { FlowEdgeKind } from './edge-kind.js';
import { type FactSet, FactSets, NO_FACTS } from './fact-sets.js';
import type { LiveFlow } from './live-flow.js';

const NOT_REACHED = -1;

const started = (node: number): number => 2 * node;
const completed = (node: number): number => 2 * node + 1;

/**
 * Which nodes have started, and which have completed, on every path to each vertex.
 *
 * This is dominance, but a dominator tree cannot hold it. After `try { a } finally { f }` both a
 * and f have completed, though neither has before the other on every path. So each vertex gets a
 * set of facts: what all its incoming edges agree on, plus the facts of its `onlyAfter` vertex.
 */
export class Certainty {
  readonly #sets: FactSets;
  readonly #factsBefore: Int32Array;

  constructor(drawing: Drawing, flow: LiveFlow) {
    this.#sets = new FactSets(2 * drawing.nodeCount);
    this.#factsBefore = solve(drawing, flow, this.#sets);
  }

  hasStarted(node: number, before: number): boolean {
    return this.#sets.has(int(this.#factsBefore, before), started(node));
  }

  hasCompleted(node: number, before: number): boolean {
    return this.#sets.has(int(this.#factsBefore, before), completed(node));
  }
}

function solve(drawing: Drawing, flow: LiveFlow, sets: FactSets): Int32Array {
  const factsBefore = new Int32Array(drawing.size).fill(NOT_REACHED);
  const order = reversePostorder(flow);
  /** The pass in which each vertex's facts were last read. */
  const readIn = new Int32Array(drawing.size);
  const { offsets, targets } = flow.adjacency;
  let pass = 0;
  let stale = true;

  function read(vertex: number): FactSet {
    readIn[vertex] = pass;
    const facts = int(factsBefore, vertex);
    const guard = drawing.virtualAt(vertex)?.onlyAfter;
    if (facts === NOT_REACHED || guard === undefined) return facts;
    readIn[guard] = pass;
    const guardFacts = int(factsBefore, guard);
    return guardFacts === NOT_REACHED ? NOT_REACHED : sets.union(facts, guardFacts);
  }

  function narrow(vertex: number, facts: FactSet): void {
    const known = int(factsBefore, vertex);
    const agreed = known === NOT_REACHED ? facts : sets.intersection(known, facts);
    if (agreed !== known && readIn[vertex] === pass) stale = true;
    factsBefore[vertex] = agreed;
  }

  factsBefore[0] = NO_FACTS;
  // One pass is enough unless a shape has a cycle with two ways in.
  while (stale) {
    stale = false;
    pass++;
    for (const vertex of order) {
      let facts = read(vertex);
      if (facts === NOT_REACHED) continue;
      const owner = drawing.virtualAt(vertex)?.owner ?? vertex;
      if (owner === vertex) facts = sets.with(facts, started(owner));
      const ends = at(drawing.nodes, owner)?.endVertex === vertex;
      const normalFacts = ends ? sets.with(facts, completed(owner)) : facts;
      for (let edge = int(offsets, vertex); edge < int(offsets, vertex + 1); edge++) {
        narrow(
          int(targets, edge),
          int(flow.kinds, edge) & FlowEdgeKind.normal ? normalFacts : facts,
        );
      }
    }
  }
  return factsBefore;
}

function reversePostorder(flow: LiveFlow): number[] {
  const order: number[] = [];
  depthFirst(flow.adjacency, [0], { leave: (vertex) => void order.push(vertex) });
  return order.reverse();
}
