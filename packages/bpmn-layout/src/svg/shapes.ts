import { CORNER_RADIUS } from '../layouter/sizes.js';
import { escapeXml, short, tag } from '../markup.js';
import type { BpmnLabel, BpmnShape } from '../process/diagram.js';
import type { Paint } from './palette.js';
import { eventGlyph, type Glyph, gatewayMark, taskGlyph } from './symbols.js';

/** From a task's corner to the centre of its icon. */
const ICON_INSET = 14;

/** Lines of text, centred on the label. A turned label reads upward. */
export function drawLabel(label: BpmnLabel | undefined, fill: string, turned = false): string {
  if (!label || label.lines.length === 0) return '';
  const { lines, fontSize, lineHeight } = label;
  const [x, middle] = [label.x + label.width / 2, label.y + label.height / 2];
  // A baseline about a third of the font size below the middle centres Latin text.
  const first = middle - ((lines.length - 1) * lineHeight) / 2 + 0.35 * fontSize;
  const spans = lines.map((line, index) =>
    tag('tspan', { x, y: first + index * lineHeight }, escapeXml(line)),
  );
  const transform = turned ? `rotate(-90 ${short(x)} ${short(middle)})` : undefined;
  return tag('text', { 'font-size': fontSize, fill, stroke: 'none', transform }, spans.join(''));
}

function drawGlyph({ body, lines }: Glyph, x: number, y: number, paint: Paint, solid: boolean) {
  const content =
    (body ? tag('path', { d: body, fill: solid ? paint.stroke : undefined }) : '') +
    (lines ? tag('path', { d: lines, fill: 'none', stroke: solid ? paint.fill : undefined }) : '');
  return tag(
    'g',
    { transform: `translate(${short(x)} ${short(y)})`, 'stroke-width': 1.2 },
    content,
  );
}

function drawEvent({ type, event, x, y, width }: BpmnShape, paint: Paint): string {
  const r = width / 2;
  const centre = { cx: x + r, cy: y + r };
  const isEnd = type === 'endEvent';
  const rings =
    isEnd || type === 'startEvent'
      ? tag('circle', { ...centre, r: isEnd ? r - 1 : r, 'stroke-width': isEnd ? 4 : undefined })
      : tag('circle', { ...centre, r, 'stroke-width': 1.3 }) +
        tag('circle', { ...centre, r: r - 3, 'stroke-width': 1.3 });
  if (!event) return rings;
  const throws = isEnd || type === 'intermediateThrowEvent';
  return rings + drawGlyph(eventGlyph(event.type), centre.cx, centre.cy, paint, throws);
}

function drawGateway({ type, x, y, width, height }: BpmnShape): string {
  const [dx, dy] = [short(width / 2), short(height / 2)];
  return tag(
    'g',
    { transform: `translate(${short(x + dx)} ${short(y + dy)})` },
    tag('path', { d: `M0 ${-dy}L${dx} 0L0 ${dy}L${-dx} 0z` }) +
      tag('path', { d: gatewayMark(type), fill: 'none', 'stroke-width': 3 }),
  );
}

function drawData({ type, x, y, width, height }: BpmnShape): string {
  const curve = (sweep: number, dx: number): string => `a${width / 2} 7 0 0 ${sweep} ${dx} 0`;
  const [body, lines] =
    type === 'dataObject'
      ? [`M0 0H${width - 11}l11 11V${height}H0z`, `M${width - 11} 0v11h11`]
      : [
          `M0 7${curve(1, width)}V${height - 7}${curve(1, -width)}z`,
          [7, 12, 17].map((top) => `M0 ${top}${curve(0, width)}`).join(''),
        ];
  return tag(
    'g',
    { transform: `translate(${short(x)} ${short(y)})` },
    tag('path', { d: body }) + tag('path', { d: lines, fill: 'none' }),
  );
}

export function drawShape(shape: BpmnShape, paint: Paint): string {
  const { type, taskType, x, y, width, height } = shape;
  if (type.endsWith('Event')) return drawEvent(shape, paint);
  if (type.endsWith('Gateway')) return drawGateway(shape);
  if (type.startsWith('data')) return drawData(shape);
  const box = tag('rect', { x, y, width, height, rx: CORNER_RADIUS });
  if (!taskType) return box;
  const glyph = taskGlyph(taskType);
  return box + drawGlyph(glyph, x + ICON_INSET, y + ICON_INSET - 2, paint, taskType === 'send');
}
