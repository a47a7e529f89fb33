import type { BpmnMark, BpmnShape } from '../process/diagram.js';

export interface Paint {
  stroke: string;
  fill: string;
  text: string;
  /** Marked elements are also bolder, for readers who cannot tell the colours apart. */
  weight: number;
}

const INK = '#1f2933';
export const PAPER = '#ffffff';
export const PLAIN: Paint = { stroke: '#3e4c59', fill: PAPER, text: INK, weight: 1.5 };
export const FRAME: Paint = { stroke: '#7b8794', fill: '#f8fafc', text: INK, weight: 1.5 };

const TASK: Paint = { stroke: '#35608f', fill: '#eef5fc', text: INK, weight: 1.5 };
const GATEWAY: Paint = { stroke: '#94690f', fill: '#fff9e8', text: INK, weight: 1.5 };
const UNVISITED: Paint = { stroke: '#a5afba', fill: PAPER, text: '#66727f', weight: 1.5 };
const MARKED: Record<BpmnMark, Paint> = {
  taken: { stroke: '#19753c', fill: '#e9f7ee', text: INK, weight: 2.25 },
  failed: { stroke: '#c21f2b', fill: '#fde9ea', text: INK, weight: 3 },
};

/** In a diagram with a trace, colour shows the path; in any other, the kind of shape. */
export function paintOf(
  { type, mark }: { type: BpmnShape['type'] | 'edge'; mark?: BpmnMark | undefined },
  traced: boolean,
): Paint {
  if (type === 'subProcess' && traced)
    return { ...paintOf({ type: 'edge', mark }, true), fill: FRAME.fill };
  if (traced) return mark ? MARKED[mark] : UNVISITED;
  if (type === 'subProcess') return FRAME;
  if (type === 'task') return TASK;
  return type.endsWith('Gateway') ? GATEWAY : PLAIN;
}
