import { BpmnLayoutError, shown } from './errors.js';
import { type CardinalDirection, DIRECTIONS, type LayoutPoint } from './geometry.js';

export function refuse(name: string, expected: string, value: unknown): never {
  throw new BpmnLayoutError('INVALID_INPUT', name, `must be ${expected}, but is ${shown(value)}`);
}

export function checkNumber(name: string, value: number): number {
  return Number.isFinite(value) ? value : refuse(name, 'a finite number', value);
}

export function checkLength(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0
    ? value
    : refuse(name, 'a finite number that is not negative', value);
}

export function checkRatio(name: string, value: number): number {
  return Number.isFinite(value) && value >= 0 && value <= 1
    ? value
    : refuse(name, 'a number from 0 to 1', value);
}

export function checkPoint<Point extends LayoutPoint>(name: string, point: Point): Point {
  if (!Number.isFinite(point?.x)) refuse(`${name}.x`, 'a finite number', point?.x);
  if (!Number.isFinite(point.y)) refuse(`${name}.y`, 'a finite number', point.y);
  return point;
}

export function checkOneOf<Choice extends string>(
  name: string,
  value: Choice,
  choices: readonly Choice[],
): Choice {
  return choices.includes(value) ? value : refuse(name, `one of ${choices.join(', ')}`, value);
}

export function checkDirection(name: string, value: CardinalDirection): CardinalDirection {
  return checkOneOf(name, value, DIRECTIONS);
}
