// bpmn-moddle has types for its elements, but none for its entry point.
declare module 'bpmn-moddle' {
  export interface ModdleElement {
    [property: string]: unknown;
    /** Gives a collection, which is made when it is first asked for. */
    get(property: string): ModdleElement[];
  }

  export class BpmnModdle {
    create(type: string, properties?: Record<string, unknown>): ModdleElement;
    toXML(root: ModdleElement, options?: { format?: boolean }): Promise<{ xml: string }>;
  }
}
