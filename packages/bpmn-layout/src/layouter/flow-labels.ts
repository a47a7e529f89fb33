import {
  checkDirection,
  checkLength,
  checkNumber,
  checkOneOf,
  checkPoint,
  checkRatio,
  refuse,
} from '../checks.js';
import {
  type CardinalDirection,
  isForward,
  isHorizontal,
  type LayoutPoint,
  lengthAcross,
  lengthAlong,
  pointAt,
} from '../geometry.js';
import { type AlignmentItem, checkItem, type PositionedItem } from '../items/alignment-item.js';

/** Where an item goes beside a flow. */
export interface FlowSideOptions {
  /** 0 is the line from the first waypoint to the second; -1 is the last. Default: 0. */
  segmentIndex?: number | undefined;
  /** As seen by someone who travels along the flow. Default: `left`. */
  side?: 'left' | 'right' | undefined;
  /** 0 is flush with the segment's start, 1 with its end. Default: 0.5. */
  alignment?: number | undefined;
  /** The distance from the line to the item's nearest corner. Default: 0. */
  spacing?: number | undefined;
  /** A further shift in the flow's direction. Default: 0. */
  offset?: number | undefined;
}

/** A gateway with two flows at a right angle, and their labels. */
export interface GatewayFlowLabelOptions {
  gateway: PositionedItem;
  /** The label of the flow that goes straight on. */
  consequent: AlignmentItem;
  /** The label of the flow that turns off. */
  alternate: AlignmentItem;
  /** Where the alternate flow leaves the gateway. */
  alternateDirection: CardinalDirection;
  /** Where the consequent flow leaves it. Default: the layouter's direction. */
  direction?: CardinalDirection | undefined;
  /** The distance from the lines, the gateway and each other. Default: 5. */
  spacing?: number | undefined;
}

/** Both labels, in the corner between the flows, and the room that they need. */
export interface GatewayFlowLabels {
  consequent: PositionedItem;
  alternate: PositionedItem;
  /** How far from the gateway the branches must begin, so as to clear both labels. */
  consequentLength: number;
  /** How far the alternate flow must run before it turns. */
  alternateLength: number;
}

export function alignOnFlowSide<Value>(
  item: AlignmentItem<Value>,
  waypoints: readonly LayoutPoint[],
  { segmentIndex = 0, side = 'left', alignment = 0.5, spacing = 0, offset = 0 }: FlowSideOptions,
): PositionedItem<Value> {
  const index = segmentIndex < 0 ? segmentIndex + waypoints.length - 1 : segmentIndex;
  const [start, end] = [waypoints[index], waypoints[index + 1]];
  if (!start || !end) {
    const count = Math.max(0, waypoints.length - 1);
    refuse('segmentIndex', `that of one of the flow's ${count} segments`, segmentIndex);
  }
  checkPoint('waypoint', start);
  checkPoint('waypoint', end);
  const length = Math.hypot(end.x - start.x, end.y - start.y);
  if (length === 0) refuse("The segment's length", 'more than 0', length);

  const { width, height } = checkItem('item', item).boundingBox;
  const [dx, dy] = [(end.x - start.x) / length, (end.y - start.y) / length];
  // The item's shadows on the line, and on its normal.
  const extent = Math.abs(dx) * width + Math.abs(dy) * height;
  const depth = Math.abs(dy) * width + Math.abs(dx) * height;
  const along =
    extent / 2 +
    checkRatio('alignment', alignment) * (length - extent) +
    checkNumber('offset', offset);
  const sign = checkOneOf('side', side, ['left', 'right']) === 'right' ? 1 : -1;
  const aside = sign * (checkLength('spacing', spacing) + depth / 2);
  return {
    item,
    x: start.x + dx * along - dy * aside - width / 2,
    y: start.y + dy * along + dx * aside - height / 2,
  };
}

export function alignGatewayFlowLabels(
  options: GatewayFlowLabelOptions & { direction: CardinalDirection },
): GatewayFlowLabels {
  const { gateway, consequent, alternate, direction, alternateDirection, spacing = 5 } = options;
  checkDirection('direction', direction);
  checkDirection('alternateDirection', alternateDirection);
  if (isHorizontal(alternateDirection) === isHorizontal(direction))
    refuse('alternateDirection', `at a right angle to ${direction}`, alternateDirection);
  checkLength('spacing', spacing);
  checkPoint('gateway', gateway);
  const size = checkItem('gateway.item', gateway.item).boundingBox;
  const first = checkItem('consequent', consequent).boundingBox;
  const second = checkItem('alternate', alternate).boundingBox;

  /** Places an item by its distances from the gateway's centre, into the corner. */
  function inCorner(item: AlignmentItem, ahead: number, aside: number): PositionedItem {
    const { x, y } = pointAt(
      direction,
      isForward(direction) ? ahead : -ahead - lengthAlong(item.boundingBox, direction),
      isForward(alternateDirection) ? aside : -aside - lengthAcross(item.boundingBox, direction),
    );
    return { item, x: gateway.x + size.width / 2 + x, y: gateway.y + size.height / 2 + y };
  }

  const [tipAhead, tipAside] = [
    lengthAlong(size, direction) / 2,
    lengthAcross(size, direction) / 2,
  ];
  // The second label moves down its line if the first is in its way.
  const collides = lengthAlong(second, direction) + spacing > tipAhead;
  const secondAside =
    spacing + Math.max(tipAside, collides ? spacing + lengthAcross(first, direction) : 0);
  const reach = Math.max(lengthAlong(first, direction), lengthAlong(second, direction) - tipAhead);
  const breadth = Math.max(
    secondAside + lengthAcross(second, direction),
    spacing + lengthAcross(first, direction),
  );
  return {
    consequent: inCorner(consequent, tipAhead + spacing, spacing),
    alternate: inCorner(alternate, spacing, secondAside),
    consequentLength: reach + 2 * spacing,
    alternateLength: breadth + spacing - tipAside,
  };
}
