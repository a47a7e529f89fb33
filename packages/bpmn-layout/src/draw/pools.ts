import {
  type LayoutBounds,
  type LayoutSize,
  lengthAcross,
  lengthAlong,
  pointAt,
} from '../geometry.js';
import type { ElementSettings } from '../layouter/elements.js';
import { fitInside, POOL_HEADER } from '../layouter/sizes.js';
import type { BpmnLabel } from '../process/diagram.js';
import { labelAt } from './resolve.js';

const MARGIN = 20;
const POOL_PADDING = 30;
const POOL_GAP = 30;

/** Where a process goes on the page. */
export interface Seat<Drawing> {
  drawing: Drawing;
  area: LayoutBounds;
  pool?: LayoutBounds & { label: BpmnLabel };
}

/** One process fills the page. Several lie side by side in pools of one length. */
export function seatProcesses<Drawing extends { name: string | undefined; size: LayoutSize }>(
  processes: readonly Drawing[],
  { direction, measure }: ElementSettings,
): LayoutSize & { seats: Seat<Drawing>[] } {
  const [only] = processes;
  if (only && processes.length === 1) {
    const { width, height } = only.size;
    const seats = [{ drawing: only, area: { x: MARGIN, y: MARGIN, width, height } }];
    return { width: width + 2 * MARGIN, height: height + 2 * MARGIN, seats };
  }

  function box(along: number, across: number, length: number, breadth: number): LayoutBounds {
    const { x: width, y: height } = pointAt(direction, length, breadth);
    return { ...pointAt(direction, along, across), width, height };
  }

  const longest = processes.reduce(
    (most, { size }) => Math.max(most, lengthAlong(size, direction)),
    0,
  );
  const length = POOL_HEADER + longest + 2 * POOL_PADDING;
  let across = MARGIN;
  const seats = processes.map((drawing): Seat<Drawing> => {
    const { name = '', size } = drawing;
    const content = lengthAcross(size, direction);
    let breadth = content + 2 * POOL_PADDING;
    let title = fitInside(name, breadth, measure);
    // The header holds two lines. Line breaks in the name are not worth a wider pool.
    const oneLine = name.replaceAll('\n', ' ');
    while (title.height > POOL_HEADER) {
      title = fitInside(oneLine, breadth, measure);
      if (title.height > POOL_HEADER) breadth += 2 * Math.ceil(breadth / 8);
    }
    const textAt = box(
      MARGIN + (POOL_HEADER - title.height) / 2,
      across + Math.floor((breadth - title.width) / 2),
      title.height,
      title.width,
    );
    const pool = {
      ...box(MARGIN, across, length, breadth),
      label: { ...labelAt(textAt, title), ...textAt },
    };
    const start = MARGIN + POOL_HEADER + POOL_PADDING;
    const area = box(start, across + (breadth - content) / 2, longest, content);
    across += breadth + POOL_GAP;
    return { drawing, area, pool };
  });
  const { width, height } = box(
    0,
    0,
    length + 2 * MARGIN,
    across - (seats.length > 0 ? POOL_GAP : 0) + MARGIN,
  );
  return { width, height, seats };
}
