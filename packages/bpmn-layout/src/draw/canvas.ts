import { isHorizontal, type LayoutAxis, type LayoutSize } from '../geometry.js';
import { type AlignmentItem, createAlignmentItem } from '../items/alignment-item.js';
import type { AlignmentShape } from '../items/outline.js';
import type { ElementSettings } from '../layouter/elements.js';
import { fitLabelWithSlack } from '../layouter/sizes.js';
import type { BpmnEdge } from '../process/diagram.js';
import type { Planner } from '../process/place.js';
import type { Branch, JumpKind, Meaning, Plan } from '../process/plan.js';
import type { Step } from '../process/read-steps.js';
import { cleanText } from '../text/clean.js';
import type { TextBox } from '../text/wrap.js';
import type { Ids } from './ids.js';
import { type Piece, Spot } from './sketch.js';

/** A name that stands outside its shape, or beside its flow. */
export interface Label {
  readonly text: TextBox;
  readonly spot: Spot;
  readonly item: AlignmentItem;
}

/** A shape that is being drawn. */
export interface Node {
  readonly id: string;
  readonly parentId: string;
  readonly meaning: Meaning;
  readonly spot: Spot;
  readonly item: AlignmentItem;
  label?: Label | undefined;
  /** The name of a task or sub-process. */
  title?: TextBox;
  attachedToId?: string;
  taken: boolean;
  failed: boolean;
}

/** A flow that has left its source. It gathers turns until some shape takes it in. */
export interface Flow {
  readonly source: Node;
  readonly type: BpmnEdge['type'];
  /** Each turn runs along one axis, until it is level with the spot. */
  readonly turns: { axis: LayoutAxis; spot: Spot }[];
  readonly branch: Omit<Branch, 'plan' | 'witness'> | undefined;
  readonly label: Label | undefined;
  taken: boolean;
}

/** What drawing a plan gives: the piece, if it needs any room, and the flow that leaves it. */
export interface Drawn {
  readonly piece: Piece | undefined;
  readonly out: Flow | undefined;
  /** A jump in which the main line ends. It could go straight on, as well as up or down. */
  readonly tail?: Flow | undefined;
}

/** The jumps to one end of a loop. */
export interface Arrivals {
  readonly flows: Flow[];
  readonly links: Node[];
}

function idPrefix(type: Meaning['type']): string {
  if (type === 'task' || type === 'subProcess') return 'Activity';
  if (type.endsWith('Gateway')) return 'Gateway';
  return type.endsWith('Event') ? 'Event' : 'Data';
}

/**
 * Everything drawn for one process. Drawing always runs east. For a vertical flow, whatever must
 * stay upright is drawn with width and height swapped, and `resolve` turns the whole afterwards.
 */
export class Canvas {
  readonly nodes: Node[] = [];
  readonly flows: { flow: Flow; target: Node }[] = [];
  /** Most labels are the same few words. */
  private readonly labelTexts = new Map<string, TextBox>();
  private readonly arrivals = new Map<Step, Record<JumpKind, Arrivals>>();

  constructor(
    /** The process or sub-process that new shapes belong to. */
    public parentId: string,
    readonly settings: ElementSettings,
    readonly planner: Planner,
    readonly ids: Ids,
    readonly draw: (plan: Plan, incoming: Flow, canvas: Canvas) => Drawn,
  ) {}

  /** Converts between a size on the page and a size in the drawing. */
  turned({ width, height }: LayoutSize): LayoutSize {
    return isHorizontal(this.settings.direction)
      ? { width, height }
      : { width: height, height: width };
  }

  idFor({ type, blockId }: Meaning): string {
    return this.ids.next(idPrefix(type), blockId);
  }

  /** A shape whose flows aim at its centre. */
  node(meaning: Meaning, shape: AlignmentShape & ({ diameter: number } | LayoutSize)): Node {
    const { width, height } =
      'diameter' in shape ? { width: shape.diameter, height: shape.diameter } : shape;
    const spot = new Spot({ x: width / 2, y: height / 2 });
    const node = this.nodeAt(this.idFor(meaning), meaning, spot, shape);
    this.nodes.push(node);
    return node;
  }

  nodeAt(id: string, meaning: Meaning, spot: Spot, shape: AlignmentShape): Node {
    const port = spot.centre.y;
    const item = createAlignmentItem({
      value: spot,
      shape,
      inPort: port,
      outPort: port,
      portDirection: 'east',
    });
    return { id, parentId: this.parentId, meaning, spot, item, taken: false, failed: false };
  }

  label(name: string | undefined): Label | undefined {
    if (!name?.trim()) return undefined;
    const text =
      this.labelTexts.get(name) ?? fitLabelWithSlack(cleanText(name), this.settings.measure);
    this.labelTexts.set(name, text);
    const spot = new Spot();
    const shape = { kind: 'rectangle', ...this.turned(text) } as const;
    return { text, spot, item: createAlignmentItem({ value: spot, shape }) };
  }

  leave(source: Node, taken = source.taken, type: Flow['type'] = 'sequenceFlow'): Flow {
    return { source, type, turns: [], branch: undefined, label: undefined, taken };
  }

  branchOff(source: Node, branch: Omit<Branch, 'plan'>): Flow {
    const taken = source.taken && branch.witness.taken;
    return {
      source,
      type: 'sequenceFlow',
      turns: [],
      branch,
      label: this.label(branch.name),
      taken,
    };
  }

  /** Ends a flow. From its last turn it runs along the flow's direction, and then across. */
  arrive(flow: Flow, target: Node): void {
    this.flows.push({ flow, target });
    target.taken ||= flow.taken;
  }

  arrivalsAt(loop: Step, jump: JumpKind): Arrivals {
    const both = this.arrivals.get(loop) ?? {
      break: { flows: [], links: [] },
      continue: { flows: [], links: [] },
    };
    this.arrivals.set(loop, both);
    return both[jump];
  }
}

export function turn(flow: Flow, axis: LayoutAxis, spot: Spot): void {
  flow.turns.push({ axis, spot });
}
