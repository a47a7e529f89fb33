import { type LayoutSize, roundUpToEven } from '../geometry.js';
import type { AlignmentShape } from '../items/outline.js';
import type { TextMeasurer } from '../text/measure.js';
import { onGrid, type TextBox, wrapText } from '../text/wrap.js';

// All of these are bpmn.io's, so that a diagram looks the same in its viewer.
export const CORNER_RADIUS = 10;
export const TEXT_PADDING = 7;
export const LABEL_GAP = 6;
export const FLOW_LENGTH = 50;
export const POOL_HEADER = 30;
export const EVENT = { kind: 'circle', diameter: 36 } as const;
export const GATEWAY = { kind: 'diamond', width: 50, height: 50 } as const;
export const DATA_OBJECT = { kind: 'rectangle', width: 36, height: 50 } as const;
export const DATA_STORE = { kind: 'rectangle', width: 50, height: 50 } as const;
const TASK = { width: 100, height: 80 } as const;
const INNER_FONT_SIZE = 12;
const OUTER_FONT_SIZE = 11;

const TASK_WIDTHS = [100, 120, 140, 160, 200];
const LABEL_WIDTHS = [90, 120, 150, 180];
/** More lines than this would run into a task's icon. */
const COMFORTABLE_LINES = 3;
const ICON_HEIGHT = 24;

export function activityShape({ width, height }: LayoutSize): AlignmentShape & LayoutSize {
  return { kind: 'rectangle', width, height, cornerRadius: CORNER_RADIUS };
}

/** Wraps at the narrowest of the widths that gives a few lines of whole words, else at the widest. */
function wrapComfortably(
  widths: readonly number[],
  wrap: (width: number) => TextBox,
): { width: number; text: TextBox } {
  for (let index = 0; ; index++) {
    const width = widths[index] ?? 0;
    const text = wrap(width);
    const comfortable = !text.cutsWord && text.lines.length <= COMFORTABLE_LINES;
    if (comfortable || index === widths.length - 1) return { width, text };
  }
}

/** The name of an activity or pool that is this wide. */
export function fitInside(name: string, width: number, measure: TextMeasurer): TextBox {
  const maxWidth = width - 2 * TEXT_PADDING;
  return onGrid(wrapText(name, { fontSize: INNER_FONT_SIZE, maxWidth }, measure));
}

/** A task has the customary size, unless its name needs more. */
export function fitTask(name: string, measure: TextMeasurer): LayoutSize & { text: TextBox } {
  const { width, text } = wrapComfortably(TASK_WIDTHS, (each) => fitInside(name, each, measure));
  const height =
    text.lines.length <= COMFORTABLE_LINES
      ? TASK.height
      : roundUpToEven(text.height + 2 * ICON_HEIGHT);
  return { width, height, text };
}

/** The label of an event, gateway, flow or data element. */
export function fitLabel(name: string, measure: TextMeasurer): TextBox {
  return wrapComfortably(LABEL_WIDTHS, (maxWidth) =>
    onGrid(wrapText(name, { fontSize: OUTER_FONT_SIZE, maxWidth }, measure)),
  ).text;
}

/**
 * A label with room for the line that bpmn-js may add. It wraps the name anew within the label's
 * bounds, guessing from the number of characters, and so sometimes breaks a line early.
 */
export function fitLabelWithSlack(name: string, measure: TextMeasurer): TextBox {
  const text = fitLabel(name, measure);
  const { lines, width, fontSize, lineHeight } = text;
  if (lines.length < 2) return text;
  const tighter = wrapText(name, { fontSize, maxWidth: 0.85 * width }, measure);
  if (tighter.lines.length === lines.length) return text;
  return { ...text, height: roundUpToEven((lines.length + 1) * lineHeight) };
}
