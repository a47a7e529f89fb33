import { checkDirection, checkLength, refuse } from '../checks.js';
import {
  type CardinalDirection,
  isHorizontal,
  type LayoutPoint,
  type LayoutSize,
  lengthAcross,
} from '../geometry.js';
import {
  type AlignmentItem,
  checkItem,
  createAlignmentItem,
  type PositionedItem,
} from '../items/alignment-item.js';
import { type AlignmentShape, outlineOf } from '../items/outline.js';
import type { TextMeasurer } from '../text/measure.js';
import { type TextBox, type WrappedText, wrapText } from '../text/wrap.js';
import { alignAround, alignAtPorts } from './align.js';
import {
  activityShape,
  EVENT,
  FLOW_LENGTH,
  fitInside,
  fitLabel,
  fitTask,
  LABEL_GAP,
  TEXT_PADDING,
} from './sizes.js';

/** What every BPMN element may have. */
export interface BpmnElementOptions {
  /** The value of the element's shape, by which `flattenToMap` finds it. */
  value?: unknown;
  /** Becomes an item whose value is a `WrappedText`. */
  name?: string | undefined;
}

/** An element whose name stands outside it. */
export interface LabelledElementOptions extends BpmnElementOptions {
  /** Default: south of a horizontal flow, east of a vertical one. */
  labelDirection?: CardinalDirection | undefined;
}

/** How text is wrapped. */
export interface TextLayoutOptions {
  /** Default: no limit. */
  maxWidth?: number | undefined;
  /** Default: 12. */
  fontSize?: number | undefined;
  /** In pixels. Default: 1.2 times the font size. */
  lineHeight?: number | undefined;
}

export interface ElementSettings {
  direction: CardinalDirection;
  measure: TextMeasurer;
}

export type PortChoice = 'both' | 'in' | 'out' | 'none';

function textItem({ lines, fontSize, lineHeight, width, height }: TextBox) {
  const value: WrappedText = { lines, fontSize, lineHeight };
  return createAlignmentItem({ value, shape: { kind: 'rectangle', width, height } });
}

function checkText(name: string, text: string): string {
  return typeof text === 'string' ? text : refuse(name, 'text', text);
}

function compassPoints({ width, height }: LayoutSize): Record<string, LayoutPoint> {
  const [x, y] = [width / 2, height / 2];
  return {
    center: { x, y },
    north: { x, y: 0 },
    east: { x: width, y },
    south: { x, y: height },
    west: { x: 0, y },
  };
}

function shapeItem(
  shape: AlignmentShape,
  value: unknown,
  direction: CardinalDirection,
  ports: PortChoice,
  children: PositionedItem[] = [],
): AlignmentItem {
  const size = outlineOf(shape);
  const middle = lengthAcross(size, direction) / 2;
  return createAlignmentItem({
    value,
    shape,
    children,
    points: compassPoints(size),
    inPort: ports === 'both' || ports === 'in' ? middle : undefined,
    outPort: ports === 'both' || ports === 'out' ? middle : undefined,
    portDirection: ports === 'none' ? undefined : direction,
  });
}

export function layoutText(
  text: string,
  { maxWidth = Infinity, fontSize = 12, lineHeight }: TextLayoutOptions,
  measure: TextMeasurer,
): AlignmentItem<WrappedText> {
  if (maxWidth !== Infinity) checkLength('maxWidth', maxWidth);
  if (lineHeight !== undefined) checkLength('lineHeight', lineHeight);
  checkLength('fontSize', fontSize);
  return textItem(wrapText(checkText('text', text), { maxWidth, fontSize, lineHeight }, measure));
}

export function layoutLabelled(
  shape: AlignmentShape,
  ports: PortChoice,
  { value, name = '', labelDirection }: LabelledElementOptions,
  { direction, measure }: ElementSettings,
): AlignmentItem {
  const side = labelDirection ?? (isHorizontal(direction) ? 'south' : 'east');
  checkDirection('labelDirection', side);
  const item = shapeItem(shape, value, direction, ports);
  const label = fitLabel(checkText('name', name), measure);
  if (label.lines.length === 0) return item;
  return alignAround(item, textItem(label), { direction: side, spacing: LABEL_GAP });
}

export function layoutTask(
  { value, name = '' }: BpmnElementOptions,
  { direction, measure }: ElementSettings,
): AlignmentItem {
  const { text, ...size } = fitTask(checkText('name', name), measure);
  const [x, y] = [(size.width - text.width) / 2, (size.height - text.height) / 2];
  const children = text.lines.length > 0 ? [{ item: textItem(text), x, y }] : [];
  return shapeItem(activityShape(size), value, direction, 'both', children);
}

const SMALLEST_SUB_PROCESS = { width: 140, height: 100 };

export function layoutSubProcess(
  body: AlignmentItem,
  { value, name = '', padding = 30 }: BpmnElementOptions & { padding?: number | undefined },
  { direction, measure }: ElementSettings,
): AlignmentItem {
  const inner = checkItem('body', body).boundingBox;
  checkLength('padding', padding);
  const width = Math.max(SMALLEST_SUB_PROCESS.width, inner.width + 2 * padding);
  const title = fitInside(checkText('name', name), width, measure);
  const band = title.height === 0 ? 0 : title.height + TEXT_PADDING;
  const height = Math.max(SMALLEST_SUB_PROCESS.height, band + inner.height + 2 * padding);
  const children = [
    { item: body, x: (width - inner.width) / 2, y: (height + band - inner.height) / 2 },
  ];
  if (band > 0)
    children.push({ item: textItem(title), x: (width - title.width) / 2, y: TEXT_PADDING });
  return shapeItem(activityShape({ width, height }), value, direction, 'both', children);
}

export function layoutSubProcessBody(
  body: AlignmentItem,
  { start = {}, end = {} }: { start?: LabelledElementOptions; end?: LabelledElementOptions },
  settings: ElementSettings,
): AlignmentItem {
  const { boundingBox, children, inPort, outPort } = checkItem('body', body);
  if (children.length === 0 && boundingBox.width === 0 && boundingBox.height === 0)
    return createAlignmentItem({ inPort: 0, outPort: 0, portDirection: settings.direction });
  if (!body.portDirection) return body;
  const alongBody = { ...settings, direction: body.portDirection };
  const items = [
    ...(inPort === undefined ? [] : [layoutLabelled(EVENT, 'out', start, alongBody)]),
    body,
    ...(outPort === undefined ? [] : [layoutLabelled(EVENT, 'in', end, alongBody)]),
  ];
  return alignAtPorts(items, { spacing: FLOW_LENGTH });
}
