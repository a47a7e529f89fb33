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
  const horizontal = isHorizontal(side);
  const nearer = isForward(side) ? Math.max : Math.min;
  let first: number | undefined;
  const waiting = [{ outline, start: 0, offset: across }];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { outline: part, start, offset } = next;
    if (offset < -TOLERANCE || offset > lengthAcross(part, side) + TOLERANCE) continue;
    if (part.kind === 'group') {
      for (const { item, x, y } of part.parts) {
        const [along, aside] = horizontal ? [x, y] : [y, x];
        waiting.push({ outline: item.outline, start: start + along, offset: offset - aside });
      }
      continue;
    }
    const hits =
      part.kind === 'box'
        ? boxHits(part, side, offset)
        : polygonHits(part.corners, horizontal, offset);
    for (const hit of hits) first = nearer(first ?? start + hit, start + hit);
  }
  return first;
}

function boxHits(
  box: LayoutSize & { radius: number },
  side: CardinalDirection,
  offset: number,
): number[] {
  const { radius } = box;
  const intoCorner = Math.max(0, radius - Math.min(offset, lengthAcross(box, side) - offset));
  const inset = radius - Math.sqrt(Math.max(0, radius ** 2 - intoCorner ** 2));
  return [inset, lengthAlong(box, side) - inset];
}

function polygonHits(
  corners: readonly LayoutPoint[],
  horizontal: boolean,
  offset: number,
): number[] {
  const [along, across] = horizontal ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const hits: number[] = [];
  for (const [index, to] of corners.entries()) {
    const from = corners.at(index - 1) ?? to;
    const [before, after] = [from[across] - offset, to[across] - offset];
    if (Math.abs(after) <= TOLERANCE) hits.push(to[along]);
    else if (before * after < 0)
      hits.push(from[along] + ((to[along] - from[along]) * before) / (before - after));
  }
  return hits;
}
