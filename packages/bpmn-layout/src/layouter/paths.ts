import { checkOneOf, checkPoint } from '../checks.js';
import { headingOf, type LayoutAxis, type LayoutPoint } from '../geometry.js';

const AXES = ['x', 'y'] as const;

export function cornerPoint(
  start: LayoutPoint,
  end: LayoutPoint,
  firstAxis: LayoutAxis,
): LayoutPoint {
  checkPoint('start', start);
  checkPoint('end', end);
  checkOneOf('firstAxis', firstAxis, AXES);
  if (start.x === end.x || start.y === end.y)
    return { x: (start.x + end.x) / 2, y: (start.y + end.y) / 2 };
  return firstAxis === 'x' ? { x: end.x, y: start.y } : { x: start.x, y: end.y };
}

export function axisAlignedPath(
  points: Iterable<LayoutPoint>,
  firstAxis: LayoutAxis,
): LayoutPoint[] {
  checkOneOf('firstAxis', firstAxis, AXES);
  const path: LayoutPoint[] = [];
  for (const point of points) {
    const { x, y } = checkPoint('point', point);
    const last = path.at(-1);
    if (last && last.x !== x && last.y !== y) {
      const before = path.at(-2);
      extend(path, cornerPoint(last, point, before ? nextAxis(before, last, point) : firstAxis));
    }
    extend(path, { x, y });
  }
  return path;
}

/** Keeps to the axis of arrival, unless that would mean going back over the same line. */
function nextAxis(before: LayoutPoint, last: LayoutPoint, next: LayoutPoint): LayoutAxis {
  const [axis, other] = before.y === last.y ? AXES : (['y', 'x'] as const);
  return (last[axis] - before[axis]) * (next[axis] - last[axis]) > 0 ? axis : other;
}

function extend(path: LayoutPoint[], point: LayoutPoint): void {
  const before = path.at(-2);
  const last = path.at(-1);
  if (last?.x === point.x && last.y === point.y) return;
  if (before && last && headingOf(before, last) === headingOf(last, point)) path.pop();
  path.push(point);
}
