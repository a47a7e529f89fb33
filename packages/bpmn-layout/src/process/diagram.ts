import type { CardinalDirection, LayoutBounds, LayoutPoint, LayoutSize } from '../geometry.js';
import type { WrappedText } from '../text/wrap.js';
import type { BpmnTaskType, BpmnTriggerType } from './blocks.js';

/** A name, wrapped and placed. */
export interface BpmnLabel extends WrappedText, LayoutBounds {}

/** What a trace says of an element: that a run passed it, or that a run failed there. */
export type BpmnMark = 'taken' | 'failed';

/** What an event throws or catches. */
export interface BpmnEventDefinition {
  readonly type: BpmnTriggerType | 'error' | 'escalation' | 'link' | 'terminate';
  /** Pairs an error, escalation or link with the event that catches it. */
  readonly code?: string | undefined;
}

/** A flow node or data element. Coordinates are absolute, also inside a sub-process. */
export interface BpmnShape extends LayoutBounds {
  /** Unique in the diagram, and valid in XML. */
  readonly id: string;
  readonly type:
    | 'task'
    | 'subProcess'
    | 'startEvent'
    | 'endEvent'
    | 'intermediateCatchEvent'
    | 'intermediateThrowEvent'
    | 'boundaryEvent'
    | 'exclusiveGateway'
    | 'inclusiveGateway'
    | 'parallelGateway'
    | 'dataObject'
    | 'dataStore';
  /** The process or sub-process that holds it. */
  readonly parentId: string;
  /** The id of the block that it stands for. */
  readonly blockId?: string | undefined;
  readonly name?: string | undefined;
  /** Inside a task or sub-process, and outside any other shape. */
  readonly label?: BpmnLabel | undefined;
  readonly taskType?: BpmnTaskType | undefined;
  readonly event?: BpmnEventDefinition | undefined;
  /** Of a boundary event: its sub-process. */
  readonly attachedToId?: string | undefined;
  readonly mark?: BpmnMark | undefined;
}

/** A sequence flow, or a line from or to a data element. */
export interface BpmnEdge {
  readonly id: string;
  readonly type: 'sequenceFlow' | 'dataInput' | 'dataOutput';
  readonly parentId: string;
  readonly sourceId: string;
  readonly targetId: string;
  /** From the source's outline to the target's. */
  readonly waypoints: readonly LayoutPoint[];
  readonly name?: string | undefined;
  readonly label?: BpmnLabel | undefined;
  /** When it is taken, in words. */
  readonly condition?: string | undefined;
  /** Whether it is its gateway's default flow. */
  readonly isDefault: boolean;
  readonly mark?: 'taken' | undefined;
}

/** One process of a diagram. */
export interface BpmnDiagramProcess {
  readonly id: string;
  readonly name: string | undefined;
  /** Only if the diagram has several processes. Its label is turned if the flow is horizontal. */
  readonly pool: (LayoutBounds & { readonly id: string; readonly label: BpmnLabel }) | undefined;
  /** Blocks that nothing can reach. They are not drawn, as BPMN would start them at once. */
  readonly unreachable: readonly { readonly id: string | undefined; readonly path: string }[];
}

/** A finished layout, as plain data. Its size includes a margin. */
export interface BpmnDiagram extends LayoutSize {
  readonly name: string | undefined;
  readonly direction: CardinalDirection;
  readonly processes: readonly BpmnDiagramProcess[];
  /** A sub-process comes before what is in it or attached to it. */
  readonly shapes: readonly BpmnShape[];
  readonly edges: readonly BpmnEdge[];
}
