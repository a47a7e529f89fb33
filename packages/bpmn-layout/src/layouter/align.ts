import { checkDirection, checkLength, checkRatio } from '../checks.js';
import { BpmnLayoutError } from '../errors.js';
import {
  type CardinalDirection,
  isForward,
  lengthAcross,
  lengthAlong,
  pointAt,
} from '../geometry.js';
import {
  type AlignmentItem,
  checkItem,
  createAlignmentItem,
  type PositionedItem,
} from '../items/alignment-item.js';

/** How to put items in a row. */
export interface AlignAtPortsOptions<Value> {
  /** The value of the group. */
  value?: Value;
  /** The gap between neighbours, or a function of the index of the later one. Default: 0. */
  spacing?: number | ((index: number) => number) | undefined;
}

/** How to put items side by side. */
export interface AlignOptions<Value> extends AlignAtPortsOptions<Value> {
  /** Where each item lies from the one before. Default: the layouter's direction. */
  direction?: CardinalDirection | undefined;
  /** 0 lines up top or left edges, 1 bottom or right edges. Default: 0.5, the centres. */
  alignment?: number | undefined;
}

type Directed<Value> = AlignOptions<Value> & { direction: CardinalDirection };

/** Puts each item after the one before. The first has its top-left corner at 0 on that axis. */
function lineUp(
  items: readonly AlignmentItem[],
  direction: CardinalDirection,
  spacing: AlignAtPortsOptions<unknown>['spacing'],
  acrossOf: (item: AlignmentItem, index: number) => number,
): PositionedItem[] {
  let along = 0;
  let previousLength = 0;
  return items.map((item, index) => {
    const length = lengthAlong(checkItem('item', item).boundingBox, direction);
    if (index > 0) {
      const gap = checkLength(
        'spacing',
        typeof spacing === 'function' ? spacing(index) : (spacing ?? 0),
      );
      along += isForward(direction) ? previousLength + gap : -gap - length;
    }
    previousLength = length;
    const { x, y } = pointAt(direction, along, acrossOf(item, index));
    return { item, x, y };
  });
}

function sideBySide(
  items: readonly AlignmentItem[],
  { direction, spacing, alignment = 0.5 }: Directed<unknown>,
): PositionedItem[] {
  checkDirection('direction', direction);
  checkRatio('alignment', alignment);
  const breadthOf = (item: AlignmentItem): number => lengthAcross(item.boundingBox, direction);
  return lineUp(
    items,
    direction,
    spacing,
    (item) => alignment * (breadthOf(items[0] ?? item) - breadthOf(item)),
  );
}

export function alignAtAxis<Value>(
  items: readonly AlignmentItem[],
  options: Directed<Value>,
): AlignmentItem<Value> {
  return createAlignmentItem({ value: options.value, children: sideBySide(items, options) });
}

export function alignAround<Value>(
  first: AlignmentItem,
  second: AlignmentItem,
  options: Directed<Value>,
): AlignmentItem<Value> {
  const { inPort, outPort, portDirection, points } = checkItem('first', first);
  const children = sideBySide([first, second], options);
  const { value } = options;
  return createAlignmentItem({ value, children, inPort, outPort, portDirection, points });
}

export function alignAtPorts<Value>(
  items: readonly AlignmentItem[],
  { value, spacing }: AlignAtPortsOptions<Value>,
): AlignmentItem<Value> {
  const [first] = items;
  if (!first) return createAlignmentItem({ value });
  const direction = checkItem('items[0]', first).portDirection ?? refusePort(0, 'has no port');
  let line = 0;
  const children = lineUp(items, direction, spacing, (item, index) => {
    const { inPort, outPort, portDirection } = item;
    if (index > 0 && inPort === undefined) refusePort(index, 'has no in port');
    if (index < items.length - 1 && outPort === undefined) refusePort(index, 'has no out port');
    if (portDirection !== direction)
      refusePort(index, `flows ${portDirection}, but the first item flows ${direction}`);
    const across = index === 0 ? 0 : line - (inPort ?? 0);
    line = across + (outPort ?? 0);
    return across;
  });
  const { inPort } = first;
  const outPort = items.at(-1)?.outPort === undefined ? undefined : line;
  const portDirection = (inPort ?? outPort) === undefined ? undefined : direction;
  return createAlignmentItem({ value, children, inPort, outPort, portDirection });
}

function refusePort(index: number, problem: string): never {
  throw new BpmnLayoutError('BPMN_INVALID_PORT', `items[${index}]`, problem);
}
