/// <reference path="./xml/bpmn-moddle.d.ts" />
import { BpmnModdle } from 'bpmn-moddle';
import type { BpmnDiagram } from './process/diagram.js';
import { COORDINATE_NAMESPACES, coordinatesOf } from './xml/coordinates.js';
import { Semantics } from './xml/semantics.js';

/** Made on first use, as reading the BPMN model takes longer than writing a small diagram. */
let moddle: BpmnModdle | undefined;

/** The diagram as BPMN 2.0 XML, with its coordinates. The same diagram gives the same text. */
export async function toBpmnXml(diagram: BpmnDiagram): Promise<string> {
  moddle ??= new BpmnModdle();
  const semantics = new Semantics(moddle);
  const rootId = semantics.build(diagram);
  const definitions = moddle.create('bpmn:Definitions', {
    id: 'Definitions',
    name: diagram.name,
    targetNamespace: 'urn:formstage:bpmn',
    exporter: '@formstage/bpmn-layout',
    rootElements: semantics.roots,
  });
  const { xml } = await moddle.toXML(definitions, { format: true });
  const end = xml.lastIndexOf('</bpmn:definitions>');
  const model = xml.slice(0, end).replace('<bpmn:definitions ', `$&${COORDINATE_NAMESPACES} `);
  return model + coordinatesOf(diagram, rootId) + xml.slice(end);
}
