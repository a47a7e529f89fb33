import { SaxesParser } from 'saxes';

const shapeTypes = /Task$|^task$|^subProcess$|Event$|Gateway$|^data(Object|Store)Reference$/;

/** Reads BPMN XML into shapes and edges, sharing no code with what wrote it. */
export function readBpmn(xml: string) {
  const byId = new Map();
  const references = [];
  const open = [];
  const parser = new SaxesParser();
  const numbers = (attributes) =>
    Object.fromEntries(Object.entries(attributes).map(([key, value]) => [key, Number(value)]));

  parser.on('opentag', ({ name, attributes }) => {
    const type = name.replace(/.*:/, '');
    const parent = open.at(-1);
    const {
      id,
      sourceRef: sourceId,
      targetRef: targetId,
      attachedToRef: attachedToId,
    } = attributes;
    const element = { ...attributes, type, parentId: parent?.id, sourceId, targetId, attachedToId };
    for (const [key, value] of Object.entries(attributes))
      if (/Ref$|^bpmnElement$|^default$/.test(key)) references.push(value);
    if (byId.has(id)) throw new Error(`The id ${id} is used twice.`);
    if (id) byId.set(id, element);

    if (type.endsWith('EventDefinition')) parent.event = type.replace('EventDefinition', '');
    if (type.endsWith('Association'))
      Object.assign(element, {
        parentId: parent.parentId,
        sourceId: parent.id,
        targetId: parent.id,
      });
    const shown = byId.get(open.findLast(({ bpmnElement }) => bpmnElement)?.bpmnElement);
    if (type === 'waypoint') shown.waypoints = [...(shown.waypoints ?? []), numbers(attributes)];
    if (type === 'Bounds' && parent.type === 'BPMNLabel') shown.label = numbers(attributes);
    else if (type === 'Bounds') Object.assign(shown, numbers(attributes));
    open.push(element);
  });
  parser.on('text', (text) => {
    const [owner, { type } = {}] = open.slice(-2);
    if (!/^(incoming|outgoing|sourceRef|targetRef)$/.test(type)) return;
    references.push(text);
    if (type === 'sourceRef') owner.sourceId = text;
    if (type === 'targetRef' && owner.type === 'dataOutputAssociation') owner.targetId = text;
  });
  parser.on('closetag', () => open.pop());
  parser.write(xml).close();

  const ofType = (pattern) => [...byId.values()].filter(({ type }) => pattern.test(type));
  const pools = ofType(/^participant$/);
  return {
    processes: ofType(/^process$/).map((process) => ({
      ...process,
      pool: pools.find(({ processRef }) => processRef === process.id),
    })),
    shapes: ofType(shapeTypes),
    edges: ofType(/^sequenceFlow$|Association$/),
    dangling: references.filter((id) => !byId.has(id)),
  };
}
