import { at, int } from '../at.js';
import { type Adjacency, adjacencyOf } from '../reachability/adjacency.js';
import type { Drawing, Exit } from './drawing.js';

/** The part of a drawing that can run. Dead vertices keep their numbers, but lose their edges. */
export class LiveFlow {
  readonly adjacency: Adjacency;
  /** The flags of each edge in `adjacency`. */
  readonly kinds: Int32Array;
  readonly #liveVertices: Uint8Array;
  readonly #liveExits: Uint8Array;

  constructor(drawing: Drawing) {
    const live = findLiveVertices(drawing);
    const { sources, targets, kinds } = drawing.edges;
    const isKept = (_value: number, edge: number): boolean =>
      live[at(sources, edge)] === 1 && live[at(targets, edge)] === 1;
    const adjacency = adjacencyOf(drawing.size, sources.filter(isKept), targets.filter(isKept));
    const keptKinds = kinds.filter(isKept);

    this.adjacency = adjacency;
    this.kinds = adjacency.origins.map((origin) => at(keptKinds, origin));
    this.#liveVertices = live;
    this.#liveExits = new Uint8Array(drawing.exits.length);
    for (const { index, parts } of drawing.exits) {
      if (parts.some((part) => this.isLive(part))) this.#liveExits[index] = 1;
    }
  }

  isLive(place: number | Exit): boolean {
    return (
      (typeof place === 'number' ? this.#liveVertices[place] : this.#liveExits[place.index]) === 1
    );
  }

  forEachEdge(source: number, visit: (target: number, kind: number) => void): void {
    const { offsets, targets } = this.adjacency;
    for (let edge = int(offsets, source); edge < int(offsets, source + 1); edge++) {
      visit(int(targets, edge), int(this.kinds, edge));
    }
  }
}

function findLiveVertices(drawing: Drawing): Uint8Array {
  const { offsets, targets } = adjacencyOf(
    drawing.size,
    drawing.edges.sources,
    drawing.edges.targets,
  );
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
