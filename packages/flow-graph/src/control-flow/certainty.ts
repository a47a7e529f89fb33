import { at, int } from '../at.js';
import { depthFirst } from '../reachability/depth-first.js';
import type { Drawing } from './drawing.js';
import { FlowEdgeKind } from './edge-kind.js';
import {
  type FactSet,
  hasFact,
  intersection,
  levelsFor,
  NO_FACTS,
  union,
  withFact,
} from './fact-set.js';
import type { LiveFlow } from './live-flow.js';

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
  readonly #levels: number;
  /** `undefined` where control never arrives. */
  readonly #factsBefore: (FactSet | undefined)[];

  constructor(drawing: Drawing, flow: LiveFlow) {
    this.#levels = levelsFor(2 * drawing.nodeCount);
    this.#factsBefore = solve(drawing, flow, this.#levels);
  }

  hasStarted(node: number, before: number): boolean {
    return hasFact(this.#factsBefore[before] ?? NO_FACTS, started(node), this.#levels);
  }

  hasCompleted(node: number, before: number): boolean {
    return hasFact(this.#factsBefore[before] ?? NO_FACTS, completed(node), this.#levels);
  }
}

function solve(drawing: Drawing, flow: LiveFlow, levels: number): (FactSet | undefined)[] {
  const factsBefore = new Array<FactSet | undefined>(drawing.size).fill(undefined);
  const order = reversePostorder(flow);
  /** The pass in which each vertex's facts were last read. */
  const readIn = new Int32Array(drawing.size);
  const { offsets, targets } = flow.adjacency;
  let pass = 0;
  let stale = true;

  function read(vertex: number): FactSet | undefined {
    readIn[vertex] = pass;
    const facts = factsBefore[vertex];
    const guard = drawing.virtualAt(vertex)?.onlyAfter;
    if (facts === undefined || guard === undefined) return facts;
    readIn[guard] = pass;
    const guardFacts = factsBefore[guard];
    return guardFacts === undefined ? undefined : union(facts, guardFacts);
  }

  function narrow(vertex: number, facts: FactSet): void {
    const known = factsBefore[vertex];
    const agreed = known === undefined ? facts : intersection(known, facts);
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
      if (facts === undefined) continue;
      const owner = drawing.virtualAt(vertex)?.owner ?? vertex;
      if (owner === vertex) facts = withFact(facts, started(owner), levels);
      const ends = at(drawing.nodes, owner)?.endVertex === vertex;
      const normalFacts = ends ? withFact(facts, completed(owner), levels) : facts;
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
