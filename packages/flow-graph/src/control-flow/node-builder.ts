import { FlowGraphError } from '../errors.js';
import { edgeKindOf, type FlowCompletion, keyOf, NORMAL } from './completion.js';
import { type Drawing, type DrawnNode, type Exit, normalExitOf, verticesOf } from './drawing.js';
import { FlowEdgeKind } from './edge-kind.js';
import type { FlowBuilder, FlowChild, FlowPoint, FlowSource } from './shape.js';

interface Point extends FlowPoint {
  readonly builder: NodeBuilder;
  readonly vertex: number;
}

interface Child extends FlowChild {
  readonly builder: NodeBuilder;
  readonly vertex: number;
  readonly normalExit: Exit;
  readonly abruptExits: readonly Exit[];
}

export interface DrawnChild {
  readonly id: string;
  readonly vertex: number;
  readonly drawn: DrawnNode;
}

export function invalidShape(nodeId: string, problem: string): FlowGraphError {
  return new FlowGraphError('FLOW_INVALID_SHAPE', `The shape of "${nodeId}" ${problem}.`, {
    nodeId,
  });
}

/**
 * Draws one node. The analysis relies on what this class enforces: control enters a node only at
 * its start and from its parent, and completes it only through one vertex.
 */
export class NodeBuilder implements FlowBuilder {
  readonly id: string;
  readonly start: Point;
  readonly children: readonly (Child | undefined)[];

  readonly #drawing: Drawing;
  /** The children's exits, and whether the shape has led each somewhere. */
  readonly #handled = new Map<Exit, boolean>();
  readonly #completesFrom: (number | Exit)[] = [];
  readonly #abruptExits = new Map<
    string,
    { completion: FlowCompletion; parts: (number | Exit)[] }
  >();
  readonly #repeatsFrom: (number | Exit)[] = [];
  #hasInnerEdges = false;

  constructor(
    drawing: Drawing,
    id: string,
    vertex: number,
    children: readonly (DrawnChild | undefined)[],
  ) {
    this.#drawing = drawing;
    this.id = id;
    this.start = { type: 'point', builder: this, vertex };
    this.children = children.map((child) => child && this.#adopt(child));
  }

  virtual(role: string, { onlyAfter }: { onlyAfter?: FlowPoint } = {}): Point {
    const guard = onlyAfter && this.#own(onlyAfter).vertex;
    const vertex = this.#drawing.addVirtual(this.start.vertex, role, guard);
    return { type: 'point', builder: this, vertex };
  }

  run(from: FlowSource, child: FlowChild | undefined): FlowSource {
    if (!child) return from;
    this.connect(from, child);
    return (child as Child).normalExit;
  }

  connect(from: FlowSource, to: FlowPoint | FlowChild, options?: { backward?: boolean }): void {
    const target = this.#own(to);
    if (target === this.start) {
      throw invalidShape(this.id, 'leads back to its start. Lead to a virtual node instead');
    }
    const source = this.#take(from);
    this.#link(source, target.vertex, options?.backward ? FlowEdgeKind.backward : 0);
    if (options?.backward) this.#repeatsFrom.push(source);
  }

  exit(from: FlowSource, completion: FlowCompletion = NORMAL): void {
    if (edgeKindOf(completion) === undefined) {
      throw invalidShape(this.id, `ends with the unknown completion "${completion.kind}"`);
    }
    const source = this.#take(from);
    const key = keyOf(completion);
    if (key === 'normal' || typeof source === 'number' || source.key === key) {
      this.#addExit(source, completion, key);
    } else {
      // The child's edge keeps its own kind; the new completion begins at a virtual node.
      const turn = this.#drawing.addVirtual(this.start.vertex, completion.kind);
      this.#link(source, turn);
      this.#addExit(turn, completion, key);
    }
  }

  finish(): DrawnNode {
    for (const [exit, handled] of this.#handled) {
      if (!handled && exit.parts.length > 0) this.#addExit(exit, exit.completion, exit.key);
    }
    const endVertex = this.#drawEnd();
    const abruptExits = [...this.#abruptExits].map(([key, { completion, parts }]) =>
      this.#drawing.addExit(completion, key, parts),
    );
    const repeatsFrom =
      this.#repeatsFrom.length > 0 ? this.#repeatsFrom.flatMap(verticesOf) : undefined;
    return { abruptExits, endVertex, repeatsFrom };
  }

  #adopt({ id, vertex, drawn }: DrawnChild): Child {
    const normalExit = normalExitOf(drawn);
    const { abruptExits } = drawn;
    this.#handled.set(normalExit, false);
    for (const exit of abruptExits) this.#handled.set(exit, false);
    return { type: 'child', builder: this, id, vertex, normalExit, abruptExits };
  }

  #drawEnd(): number | undefined {
    const sources = this.#completesFrom;
    const { vertex } = this.start;
    if (sources.length === 0) return undefined;
    if (!this.#hasInnerEdges && sources.every((source) => source === vertex)) return vertex;
    const end = this.#drawing.addVirtual(vertex, 'end');
    for (const source of new Set(sources)) this.#link(source, end);
    return end;
  }

  #addExit(source: number | Exit, completion: FlowCompletion, key: string): void {
    const parts = key === 'normal' ? this.#completesFrom : this.#abruptExits.get(key)?.parts;
    if (parts) parts.push(source);
    else this.#abruptExits.set(key, { completion, parts: [source] });
  }

  #link(source: number | Exit, target: number, flags = 0): void {
    const kind = edgeKindOf(typeof source === 'number' ? NORMAL : source.completion) as number;
    this.#drawing.addEdges(source, target, kind | flags);
    this.#hasInnerEdges = true;
  }

  #take(from: FlowSource): number | Exit {
    if (from?.type === 'point') return this.#own(from).vertex;
    const exit = from as Exit;
    if (!this.#handled.has(exit)) {
      throw invalidShape(
        this.id,
        'starts an edge at neither a point of its own nor an exit of a child',
      );
    }
    this.#handled.set(exit, true);
    return exit;
  }

  #own(place: FlowPoint | FlowChild): Point | Child {
    const own = place as Point | Child | undefined;
    if (own?.builder !== this) {
      throw invalidShape(this.id, 'uses a point or child that is absent or not its own');
    }
    return own;
  }
}
