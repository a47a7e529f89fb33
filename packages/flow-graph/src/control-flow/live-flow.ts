import { at, int } from '../at.js';
import { type Adjacency, adjacencyOf } from '../reachability/adjacency.js';
import type { Drawing } from './drawing.js';

/** The part of a drawing that can run. Dead vertices keep their numbers, but lose their edges. */
export class LiveFlow {
  readonly adjacency: Adjacency;
  /** The flags of each edge in `adjacency`. */
  readonly kinds: Int32Array;
  readonly #liveVertices: Uint8Array;

  constructor(drawing: Drawing) {
    const drawn = adjacencyOf(drawing.size, drawing.edges.sources, drawing.edges.targets);
    const live = findLiveVertices(drawing, drawn);
    const offsets = new Int32Array(drawn.size + 1);
    const targets = new Int32Array(drawn.targets.length);
    const kinds = new Int32Array(drawn.targets.length);
    let kept = 0;
    for (let source = 0; source < drawn.size; source++) {
      for (let edge = int(drawn.offsets, source); edge < int(drawn.offsets, source + 1); edge++) {
        const target = int(drawn.targets, edge);
        if (!live[source] || !live[target]) continue;
        targets[kept] = target;
        kinds[kept++] = at(drawing.edges.kinds, int(drawn.origins, edge));
      }
      offsets[source + 1] = kept;
    }

    this.adjacency = { size: drawn.size, offsets, targets: targets.subarray(0, kept) };
    this.kinds = kinds;
    this.#liveVertices = live;
    for (const exit of drawing.exits) {
      exit.live = exit.parts.some((part) => (typeof part === 'number' ? live[part] : part.live));
    }
  }

  isLive(vertex: number): boolean {
    return this.#liveVertices[vertex] === 1;
  }

  forEachEdge(source: number, visit: (target: number, kind: number) => void): void {
    const { offsets, targets } = this.adjacency;
    for (let edge = int(offsets, source); edge < int(offsets, source + 1); edge++) {
      visit(int(targets, edge), int(this.kinds, edge));
    }
  }
}

function findLiveVertices(drawing: Drawing, { offsets, targets }: Adjacency): Uint8Array {
  const live = new Uint8Array(drawing.size);
  /** Vertices that an edge has reached, by the `onlyAfter` vertex that they still wait for. */
  const waiting = new Map<number, number[]>();
  const queue: number[] = [];

  function arrive(vertex: number): void {
    if (live[vertex]) return;
    const guard = drawing.virtualAt(vertex)?.onlyAfter;
    if (guard === undefined || live[guard]) {
      live[vertex] = 1;
      queue.push(vertex);
    } else if (!waiting.get(guard)?.push(vertex)) {
      waiting.set(guard, [vertex]);
    }
  }

  if (drawing.nodes[0]) arrive(0);
  for (const vertex of queue) {
    for (let edge = int(offsets, vertex); edge < int(offsets, vertex + 1); edge++) {
      arrive(int(targets, edge));
    }
    waiting.get(vertex)?.forEach(arrive);
  }
  return live;
}
