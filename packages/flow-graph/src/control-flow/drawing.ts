import { type FlowCompletion, NORMAL } from './completion.js';
import type { FlowExit } from './shape.js';

/**
 * The vertices at which a node ends in one way. A parent refers to its children's exits instead of
 * copying them, which would cost size × depth.
 */
export interface Exit extends FlowExit {
  readonly key: string;
  readonly parts: readonly (number | Exit)[];
  /** Of an abrupt exit: whether control can get here. Known once the whole tree is drawn. */
  live: boolean;
}

export interface VirtualVertex {
  readonly owner: number;
  readonly role: string;
  readonly onlyAfter: number | undefined;
}

/** What drawing a node leaves for its parent and for later questions. */
export interface DrawnNode {
  readonly abruptExits: readonly Exit[];
  /** The one vertex whose normal edges mean that the node has completed, if it can. */
  readonly endVertex: number | undefined;
  /** The sources of its own backward edges, if it is a loop. */
  readonly repeatsFrom: readonly number[] | undefined;
}

/**
 * The flow graph in numbers, dead code included. Vertex `i` is the start of the tree's entry `i`;
 * the virtual vertices follow.
 */
export class Drawing {
  readonly nodeCount: number;
  /** `undefined` for inactive nodes. */
  readonly nodes: (DrawnNode | undefined)[];
  readonly virtuals: VirtualVertex[] = [];
  /** The abrupt exits, each after its parts. */
  readonly exits: Exit[] = [];
  readonly edges = { sources: [] as number[], targets: [] as number[], kinds: [] as number[] };

  constructor(nodeCount: number) {
    this.nodeCount = nodeCount;
    this.nodes = new Array(nodeCount).fill(undefined);
  }

  get size(): number {
    return this.nodeCount + this.virtuals.length;
  }

  virtualAt(vertex: number): VirtualVertex | undefined {
    return vertex < this.nodeCount ? undefined : this.virtuals[vertex - this.nodeCount];
  }

  addVirtual(owner: number, role: string, onlyAfter?: number): number {
    return this.nodeCount + this.virtuals.push({ owner, role, onlyAfter }) - 1;
  }

  addExit(completion: FlowCompletion, key: string, parts: (number | Exit)[]): Exit {
    const [first] = parts;
    if (parts.length === 1 && typeof first === 'object') return first;
    // A list that grew by push() holds spare room, which a copy does not.
    const exit: Exit = { type: 'exit', completion, key, parts: parts.slice(), live: false };
    this.exits.push(exit);
    return exit;
  }

  addEdges(from: number | Exit, target: number, kind: number): void {
    for (const source of verticesOf(from)) {
      this.edges.sources.push(source);
      this.edges.targets.push(target);
      this.edges.kinds.push(kind);
    }
  }
}

/** Made on demand: most nodes have one, and it says no more than their end vertex. */
export function normalExitOf({ endVertex }: DrawnNode): Exit {
  const parts = endVertex === undefined ? [] : [endVertex];
  return { type: 'exit', completion: NORMAL, key: 'normal', parts, live: false };
}

export function verticesOf(from: number | Exit): number[] {
  if (typeof from === 'number') return [from];
  const vertices: number[] = [];
  const open: (number | Exit)[] = [from];
  for (let part = open.pop(); part !== undefined; part = open.pop()) {
    if (typeof part === 'number') vertices.push(part);
    else for (const inner of part.parts) open.push(inner);
  }
  return vertices.reverse();
}
