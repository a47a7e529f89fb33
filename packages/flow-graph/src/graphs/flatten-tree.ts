import { at } from '../at.js';
import { FlowGraphError } from '../errors.js';

/** How to read a tree of your own. Each function is called at most once for a node. */
export interface TreeAccessor<Node> {
  /** Unique within the tree. Any string will do. */
  id(node: Node): string;
  /** In order. `null` or `undefined` in the list keeps the place of a child that is absent. */
  children(node: Node): Iterable<Node | null | undefined> | null | undefined;
}

/** Stands for the root's parent. */
export const NONE = -1;

export interface TreeEntry<Node> {
  readonly node: Node;
  readonly id: string;
  readonly parent: number;
  /** Its place in the parent's list, in which absent children count too. */
  readonly place: number;
  readonly childCount: number;
  /** The subtree is every entry from this one to `lastDescendant`. */
  lastDescendant: number;
}

export interface FlatTree<Node> {
  /** In document order: a parent comes before its children. */
  readonly entries: readonly TreeEntry<Node>[];
  readonly indexOf: ReadonlyMap<string, number>;
}

/** Reads the whole tree without recursion, so that its depth does not matter. */
export function flattenTree<Node>(root: Node, accessor: TreeAccessor<Node>): FlatTree<Node> {
  const entries: TreeEntry<Node>[] = [];
  const indexOf = new Map<string, number>();
  const open: { index: number; children: (Node | null | undefined)[]; next: number }[] = [];

  function enter(node: Node, parent: number, place: number): void {
    const id = accessor.id(node);
    checkId(id, indexOf, entries[parent]?.id);
    const index = entries.length;
    const children = [...(accessor.children(node) ?? [])];
    entries.push({ node, id, parent, place, childCount: children.length, lastDescendant: index });
    indexOf.set(id, index);
    open.push({ index, children, next: 0 });
  }

  enter(root, NONE, 0);
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.next < top.children.length) {
      const place = top.next++;
      const child = top.children[place];
      if (child !== undefined && child !== null) enter(child, top.index, place);
    } else {
      at(entries, top.index).lastDescendant = entries.length - 1;
      open.pop();
    }
  }
  return { entries, indexOf };
}

function checkId(id: unknown, taken: ReadonlyMap<string, number>, parentId?: string): void {
  if (typeof id !== 'string') {
    const owner = parentId === undefined ? 'the root' : `a child of "${parentId}"`;
    throw new FlowGraphError(
      'FLOW_INVALID_ID',
      `The id of ${owner} must be a string, but its type is ${typeof id}.`,
      { nodeId: parentId },
    );
  }
  if (taken.has(id)) {
    throw new FlowGraphError(
      'FLOW_DUPLICATE_ID',
      `The id "${id}" occurs twice. Either two nodes share it, or one node is in the tree twice.`,
      { nodeId: id },
    );
  }
}
