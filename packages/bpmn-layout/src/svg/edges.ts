import type { LayoutPoint } from '../geometry.js';
import { short, tag } from '../markup.js';
import type { BpmnEdge } from '../process/diagram.js';
import type { Paint } from './palette.js';

const BEND_RADIUS = 6;
const ARROW_LENGTH = 10;

/** The point that lies `ahead` along the line from `from` to `to`, and `aside` to its right. */
function step(from: LayoutPoint, to: LayoutPoint, ahead: number, aside = 0): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return `${short(from.x + dx * ahead - dy * aside)} ${short(from.y + dy * ahead + dx * aside)}`;
}

/** Arrowheads are paths, not markers: marker ids would clash between two diagrams on one page. */
export function drawEdge({ type, waypoints, isDefault }: BpmnEdge, paint: Paint): string {
  const [start, second] = waypoints;
  const [end, lastButOne] = [waypoints.at(-1), waypoints.at(-2)];
  if (!start || !second || !end || !lastButOne) return '';
  const isFlow = type === 'sequenceFlow';

  let line = `M${step(start, second, 0)}`;
  for (const [index, corner] of waypoints.entries()) {
    const [before, after] = [waypoints[index - 1], waypoints[index + 1]];
    if (!before || !after) continue;
    line += `L${step(corner, before, BEND_RADIUS)}Q${step(corner, after, 0)} ${step(corner, after, BEND_RADIUS)}`;
  }
  line += `L${step(end, lastButOne, isFlow ? ARROW_LENGTH : 1)}`;
  if (isDefault) line += `M${step(start, second, 7, 5)}L${step(start, second, 13, -5)}`;

  const barb = (aside: number): string => step(end, lastButOne, ARROW_LENGTH, aside);
  const head = `M${barb(4)}L${step(end, lastButOne, 1.5)}L${barb(-4)}`;
  return (
    tag('path', { d: line, 'stroke-dasharray': isFlow ? undefined : '0.1 4.5' }) +
    tag('path', isFlow ? { d: `${head}z`, fill: paint.stroke } : { d: head })
  );
}
