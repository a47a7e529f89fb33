import { NodeError } from '@formstage/workflow';
import { SaxesParser } from 'saxes';
import { reasonOf } from '../errors.js';

export interface XmlElement {
  /** Without its prefix. */
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  /** Its own, not its children's. */
  text: string;
}

const maxDepth = 200;

/** Gives the document, whose one child is the root. */
export function readXml(xml: string): XmlElement {
  const document: XmlElement = { name: '', attributes: {}, children: [], text: '' };
  const open = [document];
  const top = (): XmlElement => open.at(-1) ?? document;
  const parser = new SaxesParser();
  parser.on('doctype', () => parser.fail('a DTD is not allowed'));
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name: name.replace(/^.*:/, ''), attributes, children: [], text: '' };
    top().children.push(element);
    if (open.push(element) > maxDepth)
      parser.fail(`elements are nested more than ${maxDepth} deep`);
  });
  parser.on('closetag', () => open.pop());
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (text) => {
      top().text += text;
    });
  }
  try {
    parser.write(xml.trimStart()).close();
  } catch (cause) {
    throw new NodeError('INVALID_XML', `The XML cannot be read at ${reasonOf(cause)}.`, { cause });
  }
  return document;
}

/** The texts at a path such as `order/item/@sku`, from the root. `*` is any element. */
export function textsAt(document: XmlElement, path: string): string[] {
  const steps = path.split('/').filter(Boolean);
  const attribute = steps.at(-1)?.startsWith('@') ? steps.pop()?.slice(1) : undefined;
  const elements = steps.reduce(
    (found, step) =>
      found.flatMap(({ children }) =>
        children.filter(({ name }) => step === '*' || name === step.replace(/^.*:/, '')),
      ),
    [document],
  );
  return elements.map(({ text, attributes }) =>
    attribute === undefined ? text.trim() : (attributes[attribute] ?? ''),
  );
}
