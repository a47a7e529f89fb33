import { at, int } from '../at.js';
import type { Adjacency } from './adjacency.js';
import { type Condensation, condense } from './condensation.js';
import { type IntervalLabels, labelComponents } from './interval-labels.js';
import { includes } from './intervals.js';
import { Signatures } from './signatures.js';

/** Answers whether a path of one or more edges joins two vertices, mostly without a search. */
export class VertexIndex {
  readonly #condensation: Condensation;
  readonly #intervals: IntervalLabels;
  /** Needed only if some label is inexact. */
  readonly #signatures: Signatures | undefined;
  /** The number of the search that last saw each component, so that nothing has to be cleared. */
  readonly #seenIn: Float64Array;
  #searches = 0;

  constructor(graph: Adjacency) {
    this.#condensation = condense(graph);
    this.#intervals = labelComponents(this.#condensation);
    const { dag } = this.#condensation;
    const maySearch = this.#intervals.inexact.includes(1);
    this.#signatures = maySearch ? new Signatures(dag) : undefined;
    this.#seenIn = new Float64Array(maySearch ? dag.size : 0);
  }

  reaches(sourceVertex: number, targetVertex: number): boolean {
    const { componentOf, cyclic } = this.#condensation;
    const source = int(componentOf, sourceVertex);
    const target = int(componentOf, targetVertex);
    if (source === target) return cyclic[source] === 1;
    return this.#lookUp(source, target) ?? this.#search(source, target);
  }

  /** `undefined` if the labels cannot tell. */
  #lookUp(source: number, target: number): boolean | undefined {
    if (target > source) return false;
    if (target >= int(this.#condensation.lowest, source)) return true;
    const { labels, inexact } = this.#intervals;
    if (!inexact[source]) return includes(at(labels, source), target);
    if (this.#signatures?.rulesOut(source, target)) return false;
    return includes(at(labels, source), target) ? undefined : false;
  }

  #search(source: number, target: number): boolean {
    const { offsets, targets } = this.#condensation.dag;
    const search = ++this.#searches;
    const open = [source];
    for (let component = open.pop(); component !== undefined; component = open.pop()) {
      for (let edge = int(offsets, component); edge < int(offsets, component + 1); edge++) {
        const successor = int(targets, edge);
        if (this.#seenIn[successor] === search) continue;
        this.#seenIn[successor] = search;
        const answer = this.#lookUp(successor, target);
        if (answer) return true;
        if (answer === undefined) open.push(successor);
      }
    }
    return false;
  }
}
