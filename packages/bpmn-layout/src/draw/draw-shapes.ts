import type { AlignmentItem } from '../items/alignment-item.js';
import { alignAround } from '../layouter/align.js';
import {
  activityShape,
  DATA_OBJECT,
  DATA_STORE,
  EVENT,
  fitTask,
  LABEL_GAP,
} from '../layouter/sizes.js';
import type { BpmnData } from '../process/blocks.js';
import type { Meaning, ShapePlan } from '../process/plan.js';
import { cleanText } from '../text/clean.js';
import { type Canvas, type Drawn, type Flow, type Node, turn } from './canvas.js';
import { CLEARANCE, type Piece, pieceOf, Sketch } from './sketch.js';

export type Side = 'north' | 'south';

/** From a task to its data. */
const DATA_GAP = 40;

export function signOf(side: Side): number {
  return side === 'south' ? 1 : -1;
}

/** The shape with its name on that side, centred. */
export function withLabel(node: Node, side: Side, canvas: Canvas): AlignmentItem {
  node.label = canvas.label(node.meaning.name);
  if (!node.label) return node.item;
  return alignAround(node.item, node.label.item, { direction: side, spacing: LABEL_GAP });
}

/** A piece with one shape on its main line, in the middle. */
function around(node: Node, item: AlignmentItem): Piece {
  const lead = (item.boundingBox.width - node.item.boundingBox.width) / 2;
  return pieceOf(item, lead, lead);
}

export function drawEvent(
  meaning: Meaning,
  canvas: Canvas,
  side: Side = 'south',
): { node: Node; piece: Piece } {
  const node = canvas.node(meaning, EVENT);
  return { node, piece: around(node, withLabel(node, side, canvas)) };
}

export function drawShape(plan: ShapePlan, incoming: Flow, canvas: Canvas): Drawn {
  const { meaning, outcome, witness } = plan;
  const { node, piece } =
    meaning.type === 'task' ? drawTask(plan, incoming, canvas) : drawEvent(meaning, canvas);
  canvas.arrive(incoming, node);
  // A run can be stopped between two steps.
  node.taken &&= outcome?.began ?? true;
  node.failed = outcome?.failed ?? false;
  if (witness) witness.taken ||= node.taken;
  const passed = node.taken && (outcome?.completed ?? true);
  return { piece, out: plan.completes ? canvas.leave(node, passed) : undefined };
}

function drawTask(
  { meaning, data, outcome }: ShapePlan,
  incoming: Flow,
  canvas: Canvas,
): { node: Node; piece: Piece } {
  const fitted = fitTask(cleanText(meaning.name ?? ''), canvas.settings.measure);
  const node = canvas.node(meaning, activityShape(canvas.turned(fitted)));
  node.title = fitted.text;
  if (!data?.reads?.length && !data?.writes?.length) return { node, piece: pieceOf(node.item) };

  const sketch = new Sketch();
  sketch.centre(node.item, 0);
  drawData(data.reads ?? [], 'north', incoming.taken, node, sketch, canvas);
  const wrote = incoming.taken && (outcome?.completed ?? true);
  drawData(data.writes ?? [], 'south', wrote, node, sketch, canvas);
  const half = node.item.boundingBox.width / 2;
  return { node, piece: sketch.finish(-half, half) };
}

/** What a task reads stands in a row above it, and what it writes below. */
function drawData(
  list: readonly BpmnData[],
  side: Side,
  taken: boolean,
  task: Node,
  sketch: Sketch,
  canvas: Canvas,
): void {
  if (list.length === 0) return;
  const edge = task.item.boundingBox.height / 2;
  const bus = sketch.pin(0, signOf(side) * (edge + DATA_GAP / 2));
  const items = list.map(({ name, type }) => {
    const isStore = type === 'store';
    const node = canvas.node(
      { type: isStore ? 'dataStore' : 'dataObject', name },
      { kind: 'rectangle', ...canvas.turned(isStore ? DATA_STORE : DATA_OBJECT) },
    );
    node.taken = taken;
    const reads = side === 'north';
    const flow = canvas.leave(reads ? node : task, taken, reads ? 'dataInput' : 'dataOutput');
    turn(flow, 'y', bus);
    canvas.arrive(flow, reads ? task : node);
    return withLabel(node, side, canvas);
  });
  // Columns of one width put an element in the middle exactly in line with the task.
  const pitch = CLEARANCE + items.reduce((most, item) => Math.max(most, item.boundingBox.width), 0);
  for (const [index, item] of items.entries()) {
    const y = signOf(side) * (edge + DATA_GAP + item.boundingBox.height / 2);
    sketch.centre(item, (index - (items.length - 1) / 2) * pitch, y);
  }
}
