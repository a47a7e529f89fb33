import type { BpmnModdle, ModdleElement } from 'bpmn-moddle';
import { BpmnLayoutError, shown } from '../errors.js';
import type { BpmnDiagram, BpmnEdge, BpmnShape } from '../process/diagram.js';
import { cleanText } from '../text/clean.js';

const capitalized = (word: string): string =>
  word.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());

/** Builds the BPMN elements that a diagram stands for. */
export class Semantics {
  readonly roots: ModdleElement[] = [];
  private readonly elements = new Map<string, ModdleElement>();
  private readonly shared = new Map<string, ModdleElement>();

  constructor(private readonly moddle: BpmnModdle) {}

  /** Gives the id of what the diagram shows: the collaboration, or the only process. */
  build({ name, processes, shapes, edges }: BpmnDiagram): string {
    const participants: ModdleElement[] = [];
    for (const { id, name, pool } of processes) {
      const processRef = this.create('Process', id, { name, isExecutable: false });
      this.roots.push(processRef);
      if (pool) participants.push(this.create('Participant', pool.id, { name, processRef }));
    }
    let [shownRoot] = this.roots;
    if (!shownRoot || participants.length > 0) {
      shownRoot = this.create('Collaboration', 'Collaboration', { name, participants });
      this.roots.unshift(shownRoot);
    }
    for (const shape of shapes) this.addShape(shape);
    for (const edge of edges) {
      if (edge.type === 'sequenceFlow') this.addFlow(edge);
      else this.addAssociation(edge);
    }
    return String(shownRoot.id);
  }

  private find(id: string): ModdleElement {
    const element = this.elements.get(id);
    if (element) return element;
    throw new BpmnLayoutError('INVALID_INPUT', 'diagram', `has no element ${shown(id)}`);
  }

  private create(type: string, id: string, properties: Record<string, unknown> = {}) {
    const element = this.moddle.create(`bpmn:${type}`, { id, ...properties });
    this.elements.set(id, element);
    return element;
  }

  /** Ids from the layout have no dot, so the ones made here cannot clash with them. */
  private addShape(shape: BpmnShape): void {
    const { id, type, name, taskType, event, attachedToId } = shape;
    const siblings = this.find(shape.parentId).get('flowElements');
    const isData = type === 'dataObject' || type === 'dataStore';
    const typeName = `${capitalized(taskType ?? '')}${capitalized(type)}${isData ? 'Reference' : ''}`;
    const element = this.create(typeName, id, { name });
    siblings.push(element);
    if (type === 'dataObject') {
      const object = this.create('DataObject', `${id}.object`);
      element.dataObjectRef = object;
      siblings.push(object);
    }
    if (type === 'dataStore') element.dataStoreRef = this.root('DataStore', name ?? id);
    if (attachedToId) element.attachedToRef = this.find(attachedToId);
    if (event) {
      const details = this.eventDetails(shape);
      const definition = `${capitalized(event.type)}EventDefinition`;
      element.eventDefinitions = [this.create(definition, `${id}.definition`, details)];
    }
  }

  private eventDetails({ event, name }: BpmnShape): Record<string, unknown> {
    const code = event?.code && cleanText(event.code);
    switch (event?.type) {
      case 'error':
        return code ? { errorRef: this.root('Error', code, { errorCode: code }) } : {};
      case 'escalation':
        return code
          ? { escalationRef: this.root('Escalation', code, { escalationCode: code }) }
          : {};
      case 'message':
        return name ? { messageRef: this.root('Message', name) } : {};
      case 'signal':
        return name ? { signalRef: this.root('Signal', name) } : {};
      case 'conditional':
        return { condition: this.expression(name ?? '') };
      case 'link':
        return { name: code };
      default:
        return {};
    }
  }

  /** The one top-level element of this type and name. */
  private root(type: string, name: string, properties?: Record<string, unknown>): ModdleElement {
    const key = `${type} ${name}`;
    let element = this.shared.get(key);
    if (!element) {
      element = this.create(type, `${type}.${this.shared.size + 1}`, { name, ...properties });
      this.shared.set(key, element);
      this.roots.push(element);
    }
    return element;
  }

  /** Conditions are in words, but modellers only show the text of a formal expression. */
  private expression(text: string): ModdleElement {
    return this.moddle.create('bpmn:FormalExpression', { body: cleanText(text) });
  }

  private addFlow({
    id,
    name,
    parentId,
    sourceId,
    targetId,
    condition,
    isDefault,
  }: BpmnEdge): void {
    const [sourceRef, targetRef] = [this.find(sourceId), this.find(targetId)];
    const flow = this.create('SequenceFlow', id, { name, sourceRef, targetRef });
    if (condition !== undefined) flow.conditionExpression = this.expression(condition);
    if (isDefault) sourceRef.default = flow;
    sourceRef.get('outgoing').push(flow);
    targetRef.get('incoming').push(flow);
    this.find(parentId).get('flowElements').push(flow);
  }

  private addAssociation({ id, type, sourceId, targetId }: BpmnEdge): void {
    const [source, target] = [this.find(sourceId), this.find(targetId)];
    if (type === 'dataOutput') {
      const association = this.create('DataOutputAssociation', id, { targetRef: target });
      source.get('dataOutputAssociations').push(association);
      return;
    }
    // The schema wants a target inside the task. bpmn.io's modeller looks for this name.
    const properties = target.get('properties');
    properties[0] ??= this.create('Property', `${targetId}.input`, {
      name: '__targetRef_placeholder',
    });
    const ends = { sourceRef: [source], targetRef: properties[0] };
    target.get('dataInputAssociations').push(this.create('DataInputAssociation', id, ends));
  }
}
