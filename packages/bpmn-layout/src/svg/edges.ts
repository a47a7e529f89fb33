import type { LayoutPoint } from '../geometry.js';
import { short, tag } from '../markup.js';
import type { BpmnEdge } from '../process/diagram.js';
import type { Paint } from './palette.js';

const BEND_RADIUS = 6;
const ARROW_LENGTH = 10;
/** From where the last other flow turns off to the slash of a default flow. */
const PAST_THE_TURN = 20;

/** The point that lies `ahead` along the line from `from` to `to`, and `aside` to its right. */
function step(from: LayoutPoint, to: LayoutPoint, ahead: number, aside = 0): string {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [dx, dy] = [(to.x - from.x) / length, (to.y - from.y) / length];
  return `${short(from.x + dx * ahead - dy * aside)} ${short(from.y + dy * ahead + dx * aside)}`;
}

/** How far a flow runs on one line with others that leave its source. */
function sharedLength(edge: BpmnEdge, siblings: readonly BpmnEdge[]): number {
  const [start] = edge.waypoints;
  return siblings.reduce((most, other) => {
    const [from, to] = other.waypoints;
    if (other === edge || !from || !to || from.x !== start?.x || from.y !== start.y) return most;
    return Math.max(most, Math.hypot(to.x - from.x, to.y - from.y));
  }, 0);
}

/** Arrowheads are paths, not markers: marker ids would clash between two diagrams on one page. */
export function drawEdge(edge: BpmnEdge, siblings: readonly BpmnEdge[], paint: Paint): string {
  const { type, waypoints, isDefault } = edge;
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
  if (isDefault) {
    // A default flow is the last to turn off a shared line, so the rest of that line is its own.
    const shared = sharedLength(edge, siblings);
    const offset = shared && shared + PAST_THE_TURN;
    line += `M${step(start, second, offset + 7, 5)}L${step(start, second, offset + 13, -5)}`;
  }

  const barb = (aside: number): string => step(end, lastButOne, ARROW_LENGTH, aside);
  const head = `M${barb(4)}L${step(end, lastButOne, 1.5)}L${barb(-4)}`;
  return (
    tag('path', { d: line, 'stroke-dasharray': isFlow ? undefined : '0.1 4.5' }) +
    tag('path', isFlow ? { d: `${head}z`, fill: paint.stroke } : { d: head })
  );
}
