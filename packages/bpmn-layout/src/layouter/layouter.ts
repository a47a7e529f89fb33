import { checkDirection, checkOneOf, refuse } from '../checks.js';
import type { CardinalDirection, LayoutAxis, LayoutPoint } from '../geometry.js';
import type { AlignmentItem, PositionedItem } from '../items/alignment-item.js';
import { measureArial, type TextMeasurer } from '../text/measure.js';
import type { WrappedText } from '../text/wrap.js';
import {
  type AlignAtPortsOptions,
  type AlignOptions,
  alignAround,
  alignAtAxis,
  alignAtPorts,
} from './align.js';
import {
  type BpmnElementOptions,
  type ElementSettings,
  type LabelledElementOptions,
  layoutLabelled,
  layoutSubProcess,
  layoutSubProcessBody,
  layoutTask,
  layoutText,
  type TextLayoutOptions,
} from './elements.js';
import { flatten, flattenToMap } from './flatten.js';
import {
  alignGatewayFlowLabels,
  alignOnFlowSide,
  type FlowSideOptions,
  type GatewayFlowLabelOptions,
  type GatewayFlowLabels,
} from './flow-labels.js';
import { axisAlignedPath, cornerPoint } from './paths.js';
import { DATA_OBJECT, DATA_STORE, EVENT, GATEWAY } from './sizes.js';

/** What holds for a whole diagram. */
export interface BpmnLayouterOptions {
  /** Where the flow runs. Default: `east`. */
  direction?: CardinalDirection | undefined;
  /** Default: the widths of Arial. */
  measureText?: TextMeasurer | undefined;
}

/**
 * Builds a diagram from the inside out. No operation changes its arguments. Elements have the named
 * points `center`, `north`, `east`, `south` and `west`, on their shape.
 */
export interface BpmnLayouter {
  readonly direction: CardinalDirection;
  /** Puts `second` beside `first`. The group keeps the ports and named points of `first`. */
  alignAround<Value = undefined>(
    first: AlignmentItem,
    second: AlignmentItem,
    options?: AlignOptions<Value>,
  ): AlignmentItem<Value>;
  /** Puts items in a row or column. The group has no ports. */
  alignAtAxis<Value = undefined>(
    items: readonly AlignmentItem[],
    options?: AlignOptions<Value>,
  ): AlignmentItem<Value>;
  /** Lines up each out port with the next in port. The group has the two ports that remain. */
  alignAtPorts<Value = undefined>(
    items: readonly AlignmentItem[],
    options?: AlignAtPortsOptions<Value>,
  ): AlignmentItem<Value>;
  /** Places an item beside a segment of a flow, which may be slanted. */
  alignOnFlowSide<Value>(
    item: AlignmentItem<Value>,
    waypoints: readonly LayoutPoint[],
    options?: FlowSideOptions,
  ): PositionedItem<Value>;
  /** Places the labels of a two-way gateway's flows in the corner between them. */
  alignBinarySelectionGatewayFlowLabel(options: GatewayFlowLabelOptions): GatewayFlowLabels;
  /**
   * Joins points by horizontal and vertical lines. After each point it keeps to the axis on which
   * it came, unless that would lead back. Points in the middle of a straight line are left out.
   */
  axisAlignedPath(points: Iterable<LayoutPoint>, firstAxis: LayoutAxis): LayoutPoint[];
  /** Where a path between two points turns; halfway, if they are in line. */
  cornerPoint(start: LayoutPoint, end: LayoutPoint, firstAxis: LayoutAxis): LayoutPoint;
  /** The same item, with all its descendants as children, parents first. */
  flatten<Value>(item: AlignmentItem<Value>): AlignmentItem<Value>;
  /** The item and its descendants by value, with absolute positions. Skips those with no value. */
  flattenToMap(item: AlignmentItem): Map<unknown, PositionedItem>;
  /** 100 × 80, or larger if the name needs it. */
  layoutTask(options?: BpmnElementOptions): AlignmentItem;
  /** A circle of 36. A start event has no in port, an end event no out port. Default: both. */
  layoutEvent(
    options?: LabelledElementOptions & { position?: 'start' | 'intermediate' | 'end' },
  ): AlignmentItem;
  /** A diamond of 50 × 50. */
  layoutGateway(options?: LabelledElementOptions): AlignmentItem;
  /** A frame around the body, with the name at the top. Default padding: 30. */
  layoutSubProcess(
    body: AlignmentItem,
    options?: BpmnElementOptions & { padding?: number },
  ): AlignmentItem;
  /**
   * Adds a start event if the body has an in port, and an end event if it has an out port. An empty
   * body gives an empty item with both ports.
   */
  layoutSubProcessBody(
    body: AlignmentItem,
    events?: { start?: LabelledElementOptions; end?: LabelledElementOptions },
  ): AlignmentItem;
  /** 36 × 50, without ports. */
  layoutDataObject(options?: LabelledElementOptions): AlignmentItem;
  /** 50 × 50, without ports. */
  layoutDataStore(options?: LabelledElementOptions): AlignmentItem;
  /** Wraps at spaces, after hyphens and between CJK characters, and cuts words that are too long. */
  layoutText(text: string, options?: TextLayoutOptions): AlignmentItem<WrappedText>;
}

export function settingsOf(options: BpmnLayouterOptions): ElementSettings {
  const { direction = 'east', measureText: measure = measureArial } = options;
  if (typeof measure !== 'function') refuse('measureText', 'a function', measure);
  return { direction: checkDirection('direction', direction), measure };
}

const EVENT_PORTS = { start: 'out', intermediate: 'both', end: 'in' } as const;

/** The layout operations, for one flow direction and font. */
export function createBpmnLayouter(options: BpmnLayouterOptions = {}): BpmnLayouter {
  const settings = settingsOf(options);
  const directed = <Given extends { direction?: CardinalDirection | undefined }>(given: Given) => ({
    ...given,
    direction: given.direction ?? settings.direction,
  });
  return {
    direction: settings.direction,
    alignAround: (first, second, given = {}) => alignAround(first, second, directed(given)),
    alignAtAxis: (items, given = {}) => alignAtAxis(items, directed(given)),
    alignAtPorts: (items, given = {}) => alignAtPorts(items, given),
    alignOnFlowSide: (item, waypoints, given = {}) => alignOnFlowSide(item, waypoints, given),
    alignBinarySelectionGatewayFlowLabel: (given) => alignGatewayFlowLabels(directed(given)),
    axisAlignedPath,
    cornerPoint,
    flatten,
    flattenToMap,
    layoutTask: (given = {}) => layoutTask(given, settings),
    layoutEvent({ position = 'intermediate', ...given } = {}) {
      checkOneOf('position', position, ['start', 'intermediate', 'end']);
      return layoutLabelled(EVENT, EVENT_PORTS[position], given, settings);
    },
    layoutGateway: (given = {}) => layoutLabelled(GATEWAY, 'both', given, settings),
    layoutSubProcess: (body, given = {}) => layoutSubProcess(body, given, settings),
    layoutSubProcessBody: (body, events = {}) => layoutSubProcessBody(body, events, settings),
    layoutDataObject: (given = {}) => layoutLabelled(DATA_OBJECT, 'none', given, settings),
    layoutDataStore: (given = {}) => layoutLabelled(DATA_STORE, 'none', given, settings),
    layoutText: (text, given = {}) => layoutText(text, given, settings.measure),
  };
}
