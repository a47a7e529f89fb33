import { isHorizontal } from './geometry.js';
import { POOL_HEADER } from './layouter/sizes.js';
import { escapeXml, tag } from './markup.js';
import type { BpmnDiagram, BpmnDiagramProcess, BpmnEdge, BpmnShape } from './process/diagram.js';
import { drawEdge } from './svg/edges.js';
import { FRAME, PAPER, type Paint, paintOf } from './svg/palette.js';
import { drawLabel, drawShape } from './svg/shapes.js';

/** How the SVG looks. */
export interface BpmnSvgOptions {
  /** Another font needs its own `measureText` in the layout. Default: Arial and its look-alikes. */
  fontFamily?: string | undefined;
  /** A colour, or `none`. Default: white. */
  background?: string | undefined;
}

/** The diagram as a standalone SVG. It has no scripts, styles or ids, so it is safe to inline. */
export function toBpmnSvg(diagram: BpmnDiagram, options: BpmnSvgOptions = {}): string {
  const { fontFamily = "Arial, 'Liberation Sans', Helvetica, sans-serif", background = PAPER } =
    options;
  const { name, width, height, shapes, edges } = diagram;
  const traced = shapes.some(({ mark }) => mark);
  const outgoing = new Map<string, BpmnEdge[]>();
  for (const edge of edges) {
    const siblings = outgoing.get(edge.sourceId) ?? [];
    siblings.push(edge);
    outgoing.set(edge.sourceId, siblings);
  }
  const shapeGroup = (shape: BpmnShape): string => {
    const paint = paintOf(shape, traced);
    return group(shape, paint, drawShape(shape, paint));
  };
  const edgeGroup = (edge: BpmnEdge): string => {
    const paint = { ...paintOf({ type: 'edge', mark: edge.mark }, traced), fill: 'none' };
    return group(edge, paint, drawEdge(edge, outgoing.get(edge.sourceId) ?? [], paint));
  };

  const parts = [
    tag('title', {}, escapeXml(name ?? 'BPMN diagram')),
    tag('rect', { width, height, fill: background }),
    ...diagram.processes.flatMap(({ pool }) =>
      pool ? drawPool(pool, isHorizontal(diagram.direction)) : [],
    ),
    ...shapes.filter(({ type }) => type === 'subProcess').map(shapeGroup),
    // Where flows share a line, the one that was taken must be on top.
    ...edges.filter(({ mark }) => !mark).map(edgeGroup),
    ...edges.filter(({ mark }) => mark).map(edgeGroup),
    ...shapes.filter(({ type }) => type !== 'subProcess').map(shapeGroup),
  ];
  const attributes = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': fontFamily,
    'text-anchor': 'middle',
    'stroke-linecap': 'round',
    'stroke-linejoin': 'round',
  };
  return `${tag('svg', attributes, `\n${parts.join('\n')}\n`)}\n`;
}

function group(element: BpmnShape | BpmnEdge, paint: Paint, content: string): string {
  const attributes = {
    'data-element-id': element.id,
    'data-block-id': 'blockId' in element ? element.blockId : undefined,
    'data-mark': element.mark,
    fill: paint.fill,
    stroke: paint.stroke,
    'stroke-width': paint.weight,
  };
  return tag('g', attributes, content + drawLabel(element.label, paint.text));
}

function drawPool(pool: NonNullable<BpmnDiagramProcess['pool']>, horizontal: boolean): string {
  const { id, x, y, width, height, label } = pool;
  const header = horizontal ? { width: POOL_HEADER, height } : { width, height: POOL_HEADER };
  return tag(
    'g',
    { 'data-element-id': id, stroke: FRAME.stroke, 'stroke-width': 1.2 },
    tag('rect', { x, y, width, height, fill: PAPER }) +
      tag('rect', { x, y, ...header, fill: '#eef1f5' }) +
      drawLabel(label, FRAME.text, horizontal),
  );
}
