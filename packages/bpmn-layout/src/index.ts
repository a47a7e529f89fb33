export { BpmnLayoutError, type BpmnLayoutErrorCode } from './errors.js';
export type {
  CardinalDirection,
  LayoutAxis,
  LayoutBounds,
  LayoutPoint,
  LayoutSize,
} from './geometry.js';
export {
  type AlignmentItem,
  type AlignmentItemOptions,
  createAlignmentItem,
  type PositionedItem,
} from './items/alignment-item.js';
export type { AlignmentShape } from './items/outline.js';
export { type BpmnLayoutOptions, layoutBpmn } from './layout-bpmn.js';
export type { AlignAtPortsOptions, AlignOptions } from './layouter/align.js';
export type {
  BpmnElementOptions,
  LabelledElementOptions,
  TextLayoutOptions,
} from './layouter/elements.js';
export type {
  FlowSideOptions,
  GatewayFlowLabelOptions,
  GatewayFlowLabels,
} from './layouter/flow-labels.js';
export {
  type BpmnLayouter,
  type BpmnLayouterOptions,
  createBpmnLayouter,
} from './layouter/layouter.js';
export type {
  BpmnBlock,
  BpmnData,
  BpmnProcess,
  BpmnStart,
  BpmnTaskType,
  BpmnTriggerType,
  BpmnVisit,
  BpmnWords,
} from './process/blocks.js';
export type {
  BpmnDiagram,
  BpmnDiagramProcess,
  BpmnEdge,
  BpmnEventDefinition,
  BpmnLabel,
  BpmnMark,
  BpmnShape,
} from './process/diagram.js';
export type { TextMeasurer } from './text/measure.js';
export type { WrappedText } from './text/wrap.js';
