import { at } from '../at.js';
import { FlowGraphError } from '../errors.js';
import { type FlatTree, NONE } from '../graphs/flatten-tree.js';
import { Drawing } from './drawing.js';
import { type DrawnChild, NodeBuilder } from './node-builder.js';
import type { FlowShape, FlowTreeAccessor } from './shape.js';
import { drawBuiltInShape } from './shapes/built-in.js';

export function drawTree<Node>(
  { entries }: FlatTree<Node>,
  accessor: FlowTreeAccessor<Node>,
): Drawing {
  const active: boolean[] = [];
  for (const { node, parent } of entries) {
    active.push((parent === NONE || at(active, parent)) && (accessor.active?.(node) ?? true));
  }

  const drawing = new Drawing(entries.length);
  function childrenOf(parent: number): (DrawnChild | undefined)[] {
    const { childCount, lastDescendant } = at(entries, parent);
    const children = new Array<DrawnChild | undefined>(childCount).fill(undefined);
    for (let vertex = parent + 1; vertex <= lastDescendant; ) {
      const entry = at(entries, vertex);
      const drawn = drawing.nodes[vertex];
      if (drawn) children[entry.place] = { id: entry.id, vertex, drawn };
      vertex = entry.lastDescendant + 1;
    }
    return children;
  }

  // Backwards, so that children are drawn before their parent.
  for (let vertex = entries.length - 1; vertex >= 0; vertex--) {
    if (!active[vertex]) continue;
    const { node, id } = at(entries, vertex);
    const builder = new NodeBuilder(drawing, id, vertex, childrenOf(vertex));
    drawShape(builder, accessor.shape(node));
    drawing.nodes[vertex] = builder.finish();
  }
  return drawing;
}

function drawShape(builder: NodeBuilder, shape: FlowShape): void {
  try {
    if (typeof shape === 'function') shape(builder);
    else drawBuiltInShape(builder, shape);
  } catch (cause) {
    if (cause instanceof FlowGraphError) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new FlowGraphError('FLOW_SHAPE_FAILED', `The shape of "${builder.id}" threw: ${reason}`, {
      nodeId: builder.id,
      cause,
    });
  }
}
