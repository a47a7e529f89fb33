import { at } from '../at.js';
import { type FlatTree, flattenTree, NONE } from '../graphs/flatten-tree.js';
import { VertexIndex } from '../reachability/vertex-index.js';
import type { Direction } from '../reachability/walks.js';
import type { FlowAnalysis, FlowDotOptions, FlowEndPoint, FlowGraph } from './analysis.js';
import { Certainty } from './certainty.js';
import { toDot } from './dot.js';
import { drawTree } from './draw-tree.js';
import { type Drawing, type Exit, normalExitOf, verticesOf } from './drawing.js';
import { FlowEdgeKind } from './edge-kind.js';
import { endsOfPaths } from './filtered-paths.js';
import type { FlowPathFilter } from './filters.js';
import { LiveFlow } from './live-flow.js';
import type { FlowTreeAccessor } from './shape.js';
import { keysOfVertices, toGraphology } from './to-graphology.js';

/**
 * Analyses the control flow of any tree of steps. The tree is read during this call, so later
 * changes to it do not show.
 *
 * @throws {FlowGraphError} If an id is repeated, or a shape is invalid or throws.
 */
export function analyzeFlow<Node>(root: Node, accessor: FlowTreeAccessor<Node>): FlowAnalysis {
  const tree = flattenTree(root, accessor);
  return new TreeAnalysis(tree, drawTree(tree, accessor));
}

class TreeAnalysis implements FlowAnalysis {
  readonly #tree: FlatTree<unknown>;
  readonly #drawing: Drawing;
  readonly #flow: LiveFlow;
  // Each of these is built by the first question that needs it.
  #builtIndex?: VertexIndex;
  #builtCertainty?: Certainty;
  #builtKeys?: string[];
  #builtGraph?: FlowGraph;

  constructor(tree: FlatTree<unknown>, drawing: Drawing) {
    this.#tree = tree;
    this.#drawing = drawing;
    this.#flow = new LiveFlow(drawing);
  }

  get graph(): FlowGraph {
    this.#builtGraph ??= toGraphology(this.#keys, this.#drawing, this.#flow);
    return this.#builtGraph;
  }

  isPotentiallyReachable(source: string, target: string, filter?: FlowPathFilter): boolean {
    return this.#ask(
      source,
      target,
      (from, to) =>
        this.#index.reaches(from, to) &&
        (!filter || endsOfPaths(this.graph, source, 'forward', filter).has(target)),
    );
  }

  getPotentialSuccessorsOf(source: string, filter: FlowPathFilter = {}): Set<string> {
    return this.#relatives(source, 'forward', filter);
  }

  getPotentialPredecessorsOf(target: string, filter: FlowPathFilter = {}): Set<string> {
    return this.#relatives(target, 'backward', filter);
  }

  mayHaveFinishedBefore(earlier: string, later: string): boolean {
    // To get back inside a node after leaving it, control must pass its start again.
    return this.#ask(earlier, later, (a, b) => this.#index.reaches(a, this.#holds(a, b) ? a : b));
  }

  mayHaveCompletedBefore(earlier: string, later: string): boolean {
    return this.#ask(earlier, later, (a, b) => {
      const end = this.#drawing.nodes[a]?.endVertex;
      if (end === undefined) return false;
      let found = false;
      this.#flow.forEachEdge(end, (next, kind) => {
        if (kind & FlowEdgeKind.normal) found ||= next === b || this.#index.reaches(next, b);
      });
      return found;
    });
  }

  hasCertainlyFinishedBefore(earlier: string, later: string): boolean {
    return this.#ask(
      earlier,
      later,
      (a, b) => !this.#holds(a, b) && this.#certainty.hasStarted(a, b),
    );
  }

  hasCertainlyCompletedBefore(earlier: string, later: string): boolean {
    return this.#ask(earlier, later, (a, b) => this.#certainty.hasCompleted(a, b));
  }

  mayRun(id: string): boolean {
    return this.#liveVertex(id) !== undefined;
  }

  getUnreachableNodes({ outermost = false }: { outermost?: boolean } = {}): string[] {
    const isDead = (vertex: number): boolean =>
      vertex !== NONE && this.#drawing.nodes[vertex] !== undefined && !this.#flow.isLive(vertex);
    return this.#tree.entries
      .filter(({ parent }, vertex) => isDead(vertex) && !(outermost && isDead(parent)))
      .map(({ id }) => id);
  }

  getLoopsWithoutExit(): string[] {
    const repeats = (vertex: number): boolean =>
      this.#drawing.nodes[vertex]?.repeatsFrom?.some((from) => this.#flow.isLive(from)) ?? false;
    const isAccident = ({ completion }: Exit): boolean =>
      completion.kind === 'throwing' && !completion.deliberate;
    return this.#tree.entries
      .filter(({ id }, vertex) => repeats(vertex) && this.#liveExits(id).every(isAccident))
      .map(({ id }) => id);
  }

  getEndPoints(id?: string): FlowEndPoint[] {
    return this.#liveExits(id).flatMap((exit) =>
      [...new Set(verticesOf(exit))]
        .filter((vertex) => this.#flow.isLive(vertex))
        .map((vertex) => ({
          ...exit.completion,
          key: at(this.#keys, vertex),
          nodeId: at(this.#keys, this.#drawing.virtualAt(vertex)?.owner ?? vertex),
        })),
    );
  }

  allBranchesReturn(id?: string): boolean {
    const kinds = new Set(this.#liveExits(id).map(({ completion }) => completion.kind));
    return kinds.has('returning') && !kinds.has('normal') && !kinds.has('control-transfer');
  }

  toDot(options: FlowDotOptions = {}): string {
    return toDot(this.graph, (id) => this.mayRun(id), options);
  }

  get #index(): VertexIndex {
    this.#builtIndex ??= new VertexIndex(this.#flow.adjacency);
    return this.#builtIndex;
  }

  get #certainty(): Certainty {
    this.#builtCertainty ??= new Certainty(this.#drawing, this.#flow);
    return this.#builtCertainty;
  }

  get #keys(): string[] {
    this.#builtKeys ??= keysOfVertices(this.#tree, this.#drawing);
    return this.#builtKeys;
  }

  #liveVertex(id: string): number | undefined {
    const vertex = this.#tree.indexOf.get(id);
    return vertex !== undefined && this.#flow.isLive(vertex) ? vertex : undefined;
  }

  #liveExits(id: string | undefined): Exit[] {
    const vertex = id === undefined ? 0 : this.#liveVertex(id);
    const node = vertex === undefined ? undefined : this.#drawing.nodes[vertex];
    if (!node) return [];
    const completes = node.endVertex !== undefined && this.#flow.isLive(node.endVertex);
    const abrupt = node.abruptExits.filter((exit) => exit.live);
    return completes ? [normalExitOf(node), ...abrupt] : abrupt;
  }

  #holds(outer: number, inner: number): boolean {
    return outer <= inner && inner <= at(this.#tree.entries, outer).lastDescendant;
  }

  #ask(first: string, second: string, question: (a: number, b: number) => boolean): boolean {
    const a = this.#liveVertex(first);
    const b = this.#liveVertex(second);
    return a !== undefined && b !== undefined && question(a, b);
  }

  #relatives(id: string, direction: Direction, filter: FlowPathFilter): Set<string> {
    if (!this.mayRun(id)) return new Set();
    const ends = endsOfPaths(this.graph, id, direction, filter);
    for (const key of ends) if (!this.#tree.indexOf.has(key)) ends.delete(key);
    return ends;
  }
}
