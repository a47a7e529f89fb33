import { BpmnLayoutError, shown } from '../errors.js';
import {
  type AlignmentItem,
  checkItem,
  Item,
  type PositionedItem,
} from '../items/alignment-item.js';

/** Visits an item and all below it, parents first, with positions relative to the item. */
export function visitItems(
  root: AlignmentItem,
  visit: (item: Item, x: number, y: number) => void,
): void {
  const top = checkItem('item', root);
  visit(top, 0, 0);
  const open = [{ item: top, x: 0, y: 0, next: 0 }];
  for (let parent = open.at(-1); parent; parent = open.at(-1)) {
    const child = parent.item.children[parent.next++];
    if (!child) {
      open.pop();
      continue;
    }
    const { item } = child;
    const x = parent.x + child.x;
    const y = parent.y + child.y;
    visit(item, x, y);
    if (item.children.length > 0) open.push({ item, x, y, next: 0 });
  }
}

export function flatten<Value>(root: AlignmentItem<Value>): AlignmentItem<Value> {
  const all: { item: Item; x: number; y: number }[] = [];
  visitItems(root, (item, x, y) => {
    // A group keeps its outline, but its children now stand beside it.
    const bare =
      item.children.length === 0 ? item : new Item(item.value, item.outline, [], item, item.points);
    all.push({ item: bare, x, y });
  });
  const { value, outline, points } = checkItem('item', root);
  return new Item(value, outline, all.slice(1), root, points);
}

export function flattenToMap(root: AlignmentItem): Map<unknown, PositionedItem> {
  const byValue = new Map<unknown, PositionedItem>();
  visitItems(root, (item, x, y) => {
    if (item.value === undefined) return;
    if (byValue.has(item.value))
      throw new BpmnLayoutError('BPMN_DUPLICATE_ID', 'value', `${shown(item.value)} is used twice`);
    byValue.set(item.value, { item, x, y });
  });
  return byValue;
}
