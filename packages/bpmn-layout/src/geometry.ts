/** A position in pixels. x grows to the east, and y to the south. */
export interface LayoutPoint {
  readonly x: number;
  readonly y: number;
}

/** A width and a height in pixels. */
export interface LayoutSize {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, by its top-left corner and its size. */
export interface LayoutBounds extends LayoutPoint, LayoutSize {}

/** East is to the right, and south is down. */
export type CardinalDirection = 'east' | 'south' | 'west' | 'north';

/** `x` is horizontal. */
export type LayoutAxis = 'x' | 'y';

export const DIRECTIONS = ['east', 'south', 'west', 'north'] as const;

export function isHorizontal(direction: CardinalDirection): boolean {
  return direction === 'east' || direction === 'west';
}

/** Whether coordinates grow in this direction. */
export function isForward(direction: CardinalDirection): boolean {
  return direction === 'east' || direction === 'south';
}

export function lengthAlong(size: LayoutSize, direction: CardinalDirection): number {
  return isHorizontal(direction) ? size.width : size.height;
}

export function lengthAcross(size: LayoutSize, direction: CardinalDirection): number {
  return isHorizontal(direction) ? size.height : size.width;
}

/** The point with these coordinates on the direction's axis and on the other. */
export function pointAt(direction: CardinalDirection, along: number, across: number): LayoutPoint {
  return isHorizontal(direction) ? { x: along, y: across } : { x: across, y: along };
}

/** The direction of an axis-aligned line. */
export function headingOf(from: LayoutPoint, to: LayoutPoint): CardinalDirection {
  if (from.y === to.y) return to.x > from.x ? 'east' : 'west';
  return to.y > from.y ? 'south' : 'north';
}

/** Even sizes put centres, and so all waypoints, on whole pixels. */
export function roundUpToEven(length: number): number {
  return 2 * Math.ceil(length / 2);
}
