import {
  headingOf,
  isForward,
  isHorizontal,
  type LayoutBounds,
  type LayoutPoint,
} from '../geometry.js';
import type { AlignmentItem } from '../items/alignment-item.js';
import { visitItems } from '../layouter/flatten.js';
import { axisAlignedPath } from '../layouter/paths.js';
import { TEXT_PADDING } from '../layouter/sizes.js';
import type { BpmnEdge, BpmnLabel, BpmnShape } from '../process/diagram.js';
import { cleanText } from '../text/clean.js';
import type { TextBox } from '../text/wrap.js';
import type { Canvas, Flow, Label, Node } from './canvas.js';
import { Spot } from './sketch.js';

/** Turns a finished drawing to its direction, and gives its shapes and edges inside `area`. */
export function resolve(
  root: AlignmentItem,
  area: LayoutBounds,
  canvas: Canvas,
): { shapes: BpmnShape[]; edges: BpmnEdge[] } {
  visitItems(root, ({ value }, x, y) => {
    if (!(value instanceof Spot)) return;
    value.x = x;
    value.y = y;
  });
  const { direction } = canvas.settings;
  const length = canvas.turned(area).width;

  function onPage({ x, y }: LayoutPoint, extent = 0): LayoutPoint {
    const along = isForward(direction) ? x : length - x - extent;
    return isHorizontal(direction)
      ? { x: area.x + along, y: area.y + y }
      : { x: area.x + y, y: area.y + along };
  }

  function outerLabel(label: Label | undefined): BpmnLabel | undefined {
    return label && labelAt(onPage(label.spot, label.item.boundingBox.width), label.text);
  }

  const shapes = canvas.nodes.map((node): BpmnShape => {
    const { type, blockId, name, taskType, event } = node.meaning;
    const { x, y } = onPage(node.spot, node.item.boundingBox.width);
    const { width, height } = canvas.turned(node.item.boundingBox);
    return {
      id: node.id,
      type,
      parentId: node.parentId,
      blockId,
      name: nameOf(name),
      x,
      y,
      width,
      height,
      label: outerLabel(node.label) ?? innerLabel(node, { x, y, width, height }),
      taskType,
      event,
      attachedToId: node.attachedToId,
      mark: node.failed ? 'failed' : node.taken ? 'taken' : undefined,
    };
  });

  const edges = canvas.flows.map(
    ({ flow, target }): BpmnEdge => ({
      id: canvas.ids.next(flow.type === 'sequenceFlow' ? 'Flow' : 'Association'),
      type: flow.type,
      parentId: target.parentId,
      sourceId: flow.source.id,
      targetId: target.id,
      waypoints: route(flow, target).map((point) => onPage(point)),
      name: nameOf(flow.branch?.name),
      label: outerLabel(flow.label),
      condition: flow.branch?.condition,
      isDefault: flow.branch?.isDefault ?? false,
      mark: flow.taken ? 'taken' : undefined,
    }),
  );
  return { shapes, edges };
}

export function nameOf(name: string | undefined): string | undefined {
  return name?.trim() ? cleanText(name) : undefined;
}

export function labelAt({ x, y }: LayoutPoint, text: TextBox): BpmnLabel {
  const { width, height, lines, fontSize, lineHeight } = text;
  return { x, y, width, height, lines, fontSize, lineHeight };
}

function innerLabel({ title: text, meaning }: Node, box: LayoutBounds): BpmnLabel | undefined {
  if (!text || text.lines.length === 0) return undefined;
  const top = meaning.type === 'task' ? (box.height - text.height) / 2 : TEXT_PADDING;
  return labelAt({ x: box.x + Math.floor((box.width - text.width) / 2), y: box.y + top }, text);
}

function centreOf({ x, y, centre }: Spot): LayoutPoint {
  return { x: x + centre.x, y: y + centre.y };
}

function route({ source, turns }: Flow, target: Node): LayoutPoint[] {
  let last = centreOf(source.spot);
  const points = [last];
  for (const { axis, spot } of turns) {
    const { x, y } = centreOf(spot);
    last = axis === 'x' ? { x, y: last.y } : { x: last.x, y };
    points.push(last);
  }
  const end = centreOf(target.spot);
  points.push({ x: end.x, y: last.y }, end);
  const path = axisAlignedPath(points, 'x');
  const lastButOne = path.at(-2) ?? end;
  path[0] = dock(source, path[1] ?? end);
  path[path.length - 1] = dock(target, lastButOne);
  return path;
}

/** Where the line from a shape's centre to a point leaves the shape. */
function dock({ spot, item }: Node, toward: LayoutPoint): LayoutPoint {
  const centre = centreOf(spot);
  const side = headingOf(centre, toward);
  const { width, height } = item.boundingBox;
  return isHorizontal(side)
    ? { x: spot.x + item.point(side, spot.centre.y / height).x, y: centre.y }
    : { x: centre.x, y: spot.y + item.point(side, spot.centre.x / width).y };
}
