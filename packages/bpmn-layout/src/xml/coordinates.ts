import { isHorizontal, type LayoutBounds } from '../geometry.js';
import { escapeXml, short } from '../markup.js';
import type { BpmnDiagram } from '../process/diagram.js';

export const COORDINATE_NAMESPACES = [
  'xmlns:bpmndi="http://www.omg.org/spec/BPMN/20100524/DI"',
  'xmlns:dc="http://www.omg.org/spec/DD/20100524/DC"',
  'xmlns:di="http://www.omg.org/spec/DD/20100524/DI"',
].join(' ');

function bounds({ x, y, width, height }: LayoutBounds): string {
  return `<dc:Bounds x="${short(x)}" y="${short(y)}" width="${short(width)}" height="${short(height)}" />`;
}

function picture(
  type: 'BPMNShape' | 'BPMNEdge',
  elementId: string,
  flag: string,
  geometry: readonly string[],
  label?: LayoutBounds,
): string {
  const id = escapeXml(elementId);
  const labelLines = label
    ? ['<bpmndi:BPMNLabel>', `  ${bounds(label)}`, '</bpmndi:BPMNLabel>']
    : [];
  return `      <bpmndi:${type} id="${id}.di" bpmnElement="${id}"${flag}>
        ${[...geometry, ...labelLines].join('\n        ')}
      </bpmndi:${type}>\n`;
}

const FLAGS: Partial<Record<string, string>> = {
  subProcess: ' isExpanded="true"',
  exclusiveGateway: ' isMarkerVisible="true"',
};

/**
 * The diagram interchange section. It has three quarters of a file's elements, but only ids and
 * numbers, so it is written directly: through bpmn-moddle it would take most of the time.
 */
export function coordinatesOf(diagram: BpmnDiagram, rootId: string): string {
  const { processes, shapes, edges, direction } = diagram;
  const orientation = ` isHorizontal="${isHorizontal(direction)}"`;
  const pictures = [
    ...processes.map(({ pool }) =>
      pool ? picture('BPMNShape', pool.id, orientation, [bounds(pool)]) : '',
    ),
    ...shapes.map((shape) => {
      const { id, type, label } = shape;
      // Viewers place the name of an activity by themselves.
      const outerLabel = type === 'task' || type === 'subProcess' ? undefined : label;
      return picture('BPMNShape', id, FLAGS[type] ?? '', [bounds(shape)], outerLabel);
    }),
    ...edges.map(({ id, waypoints, label }) => {
      const points = waypoints.map(({ x, y }) => `<di:waypoint x="${short(x)}" y="${short(y)}" />`);
      return picture('BPMNEdge', id, '', points, label);
    }),
  ];
  return `  <bpmndi:BPMNDiagram id="Diagram">
    <bpmndi:BPMNPlane id="Plane" bpmnElement="${escapeXml(rootId)}">
${pictures.join('')}    </bpmndi:BPMNPlane>
  </bpmndi:BPMNDiagram>\n`;
}
