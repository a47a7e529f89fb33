import { checkLength, checkPoint, refuse } from '../checks.js';
import {
  type CardinalDirection,
  isForward,
  isHorizontal,
  type LayoutPoint,
  type LayoutSize,
  lengthAcross,
  lengthAlong,
} from '../geometry.js';

/** The form of an alignment item. A polygon is moved so that its bounding box starts at 0, 0. */
export type AlignmentShape =
  | { kind: 'rectangle'; width: number; height: number; cornerRadius?: number | undefined }
  | { kind: 'circle'; diameter: number }
  | { kind: 'diamond'; width: number; height: number }
  | { kind: 'polygon'; corners: readonly LayoutPoint[] };

/** A circle is a square rounded all the way, and a diamond is a polygon. */
export type Outline = LayoutSize &
  (
    | { kind: 'box'; radius: number }
    | { kind: 'polygon'; corners: readonly LayoutPoint[] }
    | { kind: 'group'; parts: readonly (LayoutPoint & { item: { outline: Outline } })[] }
  );

/** Lets a ray that grazes an edge count as a hit, in spite of rounding. */
const TOLERANCE = 1e-9;

export function outlineOf(shape: AlignmentShape): Outline {
  if (shape.kind === 'polygon') return polygon(shape.corners);
  if (shape.kind === 'circle') {
    const diameter = checkLength('diameter', shape.diameter);
    return { kind: 'box', width: diameter, height: diameter, radius: diameter / 2 };
  }
  if (shape.kind !== 'rectangle' && shape.kind !== 'diamond') {
    const { kind } = shape as { kind: unknown };
    refuse('shape.kind', 'one of rectangle, circle, diamond, polygon', kind);
  }
  const width = checkLength('width', shape.width);
  const height = checkLength('height', shape.height);
  if (shape.kind === 'rectangle') {
    const radius = checkLength('cornerRadius', shape.cornerRadius ?? 0);
    return { kind: 'box', width, height, radius: Math.min(radius, width / 2, height / 2) };
  }
  const corners = [
    { x: width / 2, y: 0 },
    { x: width, y: height / 2 },
    { x: width / 2, y: height },
    { x: 0, y: height / 2 },
  ];
  return { kind: 'polygon', width, height, corners };
}

function polygon(given: readonly LayoutPoint[]): Outline {
  if (!(given?.length >= 3)) refuse('corners.length', 'at least 3', given?.length);
  for (const [index, corner] of given.entries()) checkPoint(`corners[${index}]`, corner);
  const left = given.reduce((least, { x }) => Math.min(least, x), Infinity);
  const top = given.reduce((least, { y }) => Math.min(least, y), Infinity);
  const corners = given.map(({ x, y }) => ({ x: x - left, y: y - top }));
  return {
    kind: 'polygon',
    width: corners.reduce((most, { x }) => Math.max(most, x), 0),
    height: corners.reduce((most, { y }) => Math.max(most, y), 0),
    corners,
  };
}

/**
 * Where a ray that comes from `side` first meets the outline, as a coordinate on the ray's axis.
 * `across` is the ray's other coordinate. Undefined if it passes between the parts of a group.
 */
export function castRay(
  outline: Outline,
  side: CardinalDirection,
  across: number,
): number | undefined {
  if (outline.kind === 'box') return castAtBox(outline, side, across);
  if (outline.kind === 'polygon') return castAtPolygon(outline.corners, side, across);
  let first: number | undefined;
  const waiting: { part: Outline; start: number; offset: number }[] = [
    { part: outline, start: 0, offset: across },
  ];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { part, start, offset } = next;
    if (offset < -TOLERANCE || offset > lengthAcross(part, side) + TOLERANCE) continue;
    if (part.kind !== 'group') {
      const hit = castRay(part, side, offset);
      if (hit !== undefined) first = nearer(side, first, start + hit);
      continue;
    }
    for (const { item, x, y } of part.parts) {
      const [along, aside] = isHorizontal(side) ? [x, y] : [y, x];
      waiting.push({ part: item.outline, start: start + along, offset: offset - aside });
    }
  }
  return first;
}

function nearer(side: CardinalDirection, known: number | undefined, hit: number): number {
  return known === undefined || hit > known === isForward(side) ? hit : known;
}

function castAtBox(
  box: LayoutSize & { radius: number },
  side: CardinalDirection,
  offset: number,
): number {
  const { radius } = box;
  const intoCorner = Math.max(0, radius - Math.min(offset, lengthAcross(box, side) - offset));
  const inset = radius - Math.sqrt(Math.max(0, radius ** 2 - intoCorner ** 2));
  return isForward(side) ? lengthAlong(box, side) - inset : inset;
}

function castAtPolygon(
  corners: readonly LayoutPoint[],
  side: CardinalDirection,
  offset: number,
): number | undefined {
  const along = isHorizontal(side) ? 'x' : 'y';
  const across = isHorizontal(side) ? 'y' : 'x';
  let first: number | undefined;
  let from = corners.at(-1);
  for (const to of corners) {
    const before = (from ?? to)[across] - offset;
    const after = to[across] - offset;
    if (Math.abs(after) <= TOLERANCE) first = nearer(side, first, to[along]);
    else if (from && before * after < 0) {
      const share = before / (before - after);
      first = nearer(side, first, from[along] + share * (to[along] - from[along]));
    }
    from = to;
  }
  return first;
}
