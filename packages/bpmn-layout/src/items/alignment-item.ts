import { checkDirection, checkNumber, checkPoint, checkRatio, refuse } from '../checks.js';
import { BpmnLayoutError, shown } from '../errors.js';
import {
  type CardinalDirection,
  isForward,
  isHorizontal,
  type LayoutBounds,
  type LayoutPoint,
  type LayoutSize,
  lengthAcross,
  lengthAlong,
  pointAt,
} from '../geometry.js';
import { type AlignmentShape, castRay, type Outline, outlineOf } from './outline.js';

/** A shape, or a group of positioned items. It never changes, and may be used in many groups. */
export interface AlignmentItem<Value = unknown> {
  readonly value: Value;
  readonly boundingBox: LayoutSize;
  /** Positioned relative to this item's top-left corner. */
  readonly children: readonly PositionedItem[];
  /** Where a flow arrives: from the top edge for east and west, else from the left edge. */
  readonly inPort: number | undefined;
  /** Where a flow leaves, measured as `inPort` is. */
  readonly outPort: number | undefined;
  /** The side of the out port; the in port is opposite. Set exactly if there is a port. */
  readonly portDirection: CardinalDirection | undefined;
  /**
   * Where a ray from that side meets the outline. `ratio` runs from the top or left, 0, to the
   * bottom or right, 1. A ray that passes between a group's parts stops at the bounding box.
   */
  point(direction: CardinalDirection, ratio: number): LayoutPoint;
  /** A named point. Fails with `BPMN_UNKNOWN_POINT`. */
  point(name: string): LayoutPoint;
}

/** An item, and where its top-left corner is. */
export interface PositionedItem<Value = unknown> extends LayoutPoint {
  readonly item: AlignmentItem<Value>;
}

/** What an alignment item is made of. Ports and points share the children's coordinates. */
export interface AlignmentItemOptions<Value> {
  value?: Value;
  /** Without one, the item is a group that just encloses its children, wherever they are. */
  shape?: AlignmentShape | undefined;
  children?: readonly PositionedItem[] | undefined;
  inPort?: number | undefined;
  outPort?: number | undefined;
  portDirection?: CardinalDirection | undefined;
  points?: Readonly<Record<string, LayoutPoint>> | undefined;
}

type Ports = Pick<AlignmentItemOptions<unknown>, 'inPort' | 'outPort' | 'portDirection'>;
type Child = LayoutPoint & { readonly item: Item };

const NO_CHILDREN: readonly Child[] = /* @__PURE__ */ Object.freeze([]);
const NOWHERE: LayoutBounds = { x: 0, y: 0, width: 0, height: 0 };

export class Item<Value = unknown> implements AlignmentItem<Value> {
  readonly boundingBox: LayoutSize;
  readonly inPort: number | undefined;
  readonly outPort: number | undefined;
  readonly portDirection: CardinalDirection | undefined;

  constructor(
    readonly value: Value,
    readonly outline: Outline,
    readonly children: readonly Child[],
    ports: Ports,
    readonly points: Readonly<Record<string, LayoutPoint>> | undefined,
  ) {
    this.boundingBox = { width: outline.width, height: outline.height };
    this.inPort = ports.inPort;
    this.outPort = ports.outPort;
    this.portDirection = ports.portDirection;
  }

  point(directionOrName: string, ratio?: number): LayoutPoint {
    if (ratio === undefined) return this.namedPoint(directionOrName);
    const side = checkDirection('direction', directionOrName as CardinalDirection);
    const across = checkRatio('ratio', ratio) * lengthAcross(this.outline, side);
    const edge = isForward(side) ? lengthAlong(this.outline, side) : 0;
    return pointAt(side, castRay(this.outline, side, across) ?? edge, across);
  }

  private namedPoint(name: string): LayoutPoint {
    const { points = {} } = this;
    const point = Object.hasOwn(points, name) ? points[name] : undefined;
    if (point) return point;
    const known = Object.keys(points).join(', ') || 'none';
    const problem = `is not a point of this item, which has ${known}`;
    throw new BpmnLayoutError('BPMN_UNKNOWN_POINT', shown(name), problem);
  }
}

export function checkItem<Value>(name: string, item: AlignmentItem<Value>): Item<Value> {
  return item instanceof Item ? item : refuse(name, 'an alignment item', item);
}

/** Makes a shape, a group, or a shape with children inside it. */
export function createAlignmentItem<Value = undefined>(
  options: AlignmentItemOptions<Value> = {},
): AlignmentItem<Value> {
  const { shape, children: given = NO_CHILDREN, points } = options;
  for (const child of given) checkItem('child.item', checkPoint('child', child).item);
  const box = shape || given.length === 0 ? NOWHERE : enclose(given);
  const children =
    given.length === 0
      ? NO_CHILDREN
      : given.map(({ item, x, y }) => ({ item: item as Item, x: x - box.x, y: y - box.y }));
  const outline: Outline = shape
    ? outlineOf(shape)
    : { kind: 'group', width: box.width, height: box.height, parts: children };
  const named = points && movePoints(points, -box.x, -box.y);
  return new Item(options.value as Value, outline, children, portsOf(options, box), named);
}

function enclose(children: readonly PositionedItem[]): LayoutBounds {
  let left = Infinity;
  let top = Infinity;
  let right = -Infinity;
  let bottom = -Infinity;
  for (const { item, x, y } of children) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + item.boundingBox.width);
    bottom = Math.max(bottom, y + item.boundingBox.height);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

function movePoints(
  points: Readonly<Record<string, LayoutPoint>>,
  dx: number,
  dy: number,
): Record<string, LayoutPoint> {
  return Object.fromEntries(
    Object.entries(points).map(([name, point]) => {
      const { x, y } = checkPoint(`points.${name}`, point);
      return [name, { x: x + dx, y: y + dy }];
    }),
  );
}

function portsOf({ inPort, outPort, portDirection }: Ports, origin: LayoutPoint): Ports {
  // Null is how the Java original, and JSON, say "no port".
  const hasPort = inPort != null || outPort != null;
  if (hasPort !== (portDirection != null)) {
    const problem = hasPort
      ? 'is missing, and an item with a port needs one'
      : 'is set, but the item has neither an inPort nor an outPort';
    throw new BpmnLayoutError('BPMN_INVALID_PORT', 'portDirection', problem);
  }
  if (portDirection == null) return {};
  const start = isHorizontal(checkDirection('portDirection', portDirection)) ? origin.y : origin.x;
  return {
    inPort: inPort == null ? undefined : checkNumber('inPort', inPort) - start,
    outPort: outPort == null ? undefined : checkNumber('outPort', outPort) - start,
    portDirection,
  };
}
