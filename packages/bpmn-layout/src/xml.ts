/// <reference path="./xml/bpmn-moddle.d.ts" />
import { BpmnModdle, type ModdleElement } from 'bpmn-moddle';
import { isHorizontal, type LayoutBounds } from './geometry.js';
import type { BpmnDiagram } from './process/diagram.js';
import { Semantics } from './xml/semantics.js';

/** The diagram as BPMN 2.0 XML, with its coordinates. The same diagram gives the same text. */
export async function toBpmnXml(diagram: BpmnDiagram): Promise<string> {
  const moddle = new BpmnModdle();
  const semantics = new Semantics(moddle);
  const bpmnElement = semantics.build(diagram);
  const planeElement = planeElements(diagram, semantics, moddle);
  const plane = moddle.create('bpmndi:BPMNPlane', { id: 'Plane', bpmnElement, planeElement });
  const definitions = moddle.create('bpmn:Definitions', {
    id: 'Definitions',
    name: diagram.name,
    targetNamespace: 'urn:formstage:bpmn',
    exporter: '@formstage/bpmn-layout',
    rootElements: semantics.roots,
    diagrams: [moddle.create('bpmndi:BPMNDiagram', { id: 'Diagram', plane })],
  });
  return (await moddle.toXML(definitions, { format: true })).xml;
}

function planeElements(
  { processes, shapes, edges, direction }: BpmnDiagram,
  semantics: Semantics,
  moddle: BpmnModdle,
): ModdleElement[] {
  const boundsOf = ({ x, y, width, height }: LayoutBounds): ModdleElement =>
    moddle.create('dc:Bounds', { x, y, width, height });

  function picture(type: string, id: string, label: LayoutBounds | undefined): ModdleElement {
    const element = moddle.create(type, { id: `${id}.di`, bpmnElement: semantics.find(id) });
    if (label) element.label = moddle.create('bpmndi:BPMNLabel', { bounds: boundsOf(label) });
    return element;
  }

  const elements: ModdleElement[] = [];
  for (const { pool } of processes) {
    if (!pool) continue;
    const element = picture('bpmndi:BPMNShape', pool.id, undefined);
    element.bounds = boundsOf(pool);
    element.isHorizontal = isHorizontal(direction);
    elements.push(element);
  }
  for (const shape of shapes) {
    const { id, type, label } = shape;
    const isActivity = type === 'task' || type === 'subProcess';
    const element = picture('bpmndi:BPMNShape', id, isActivity ? undefined : label);
    element.bounds = boundsOf(shape);
    if (type === 'subProcess') element.isExpanded = true;
    if (type === 'exclusiveGateway') element.isMarkerVisible = true;
    elements.push(element);
  }
  for (const { id, label, waypoints } of edges) {
    const element = picture('bpmndi:BPMNEdge', id, label);
    element.waypoint = waypoints.map(({ x, y }) => moddle.create('dc:Point', { x, y }));
    elements.push(element);
  }
  return elements;
}
