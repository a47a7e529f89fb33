import { type DefaultTreeAdapterMap, defaultTreeAdapter, Parser, Tokenizer } from 'parse5';

export type HtmlNode = DefaultTreeAdapterMap['childNode'];
export type HtmlElement = DefaultTreeAdapterMap['element'];

// The HTML algorithm is quadratic in depth and in attributes, and the value is a stranger's.
const MOST_LEVELS = 100;
const MOST_ELEMENTS = 50_000;
const MOST_ATTRIBUTES = 100;
const MOST_REPEATED = 1_000_000;

/** Its message completes "The HTML has …". */
export class HtmlLimitError extends Error {}

function check(count: number, limit: number, what: string): void {
  if (count > limit) throw new HtmlLimitError(`more than ${limit.toLocaleString('en')} ${what}`);
}

class LimitedTokenizer extends Tokenizer {
  protected override _leaveAttrName(): void {
    super._leaveAttrName();
    const token = this.currentToken;
    if (token && 'attrs' in token)
      check(token.attrs.length, MOST_ATTRIBUTES, 'attributes in one tag');
  }
}

/** Reads a value as a browser would, and gives its `html` element. */
export function parseHtml(html: string): HtmlNode[] {
  let depth = 0;
  let elements = 0;
  // An unclosed <b> is opened again in each later paragraph, attributes and all.
  let repeated = -html.length;
  const parser = new Parser<DefaultTreeAdapterMap>({
    treeAdapter: {
      ...defaultTreeAdapter,
      createElement(...parts) {
        check(++elements, MOST_ELEMENTS, 'elements');
        for (const { value } of parts[2]) repeated += value.length;
        check(repeated, MOST_REPEATED, 'characters in the repeated attributes of unclosed tags');
        return defaultTreeAdapter.createElement(...parts);
      },
      // A second <body> tag would add its attributes to the first, past their limit.
      adoptAttributes: () => {},
      onItemPush: () => check(++depth, MOST_LEVELS, 'levels of nesting'),
      onItemPop: () => void depth--,
    },
  });
  parser.tokenizer = new LimitedTokenizer(parser.options, parser);
  parser.tokenizer.write(`<!doctype html><body>${html}`, true);
  checkDepth(parser.document.childNodes, 0);
  return parser.document.childNodes;
}

/** Mending misnested tags can make the tree deeper than the open elements ever were. */
function checkDepth(nodes: HtmlNode[], depth: number): void {
  check(depth, MOST_LEVELS, 'levels of nesting');
  for (const node of nodes) if (isElement(node)) checkDepth(node.childNodes, depth + 1);
}

export function isElement(node: HtmlNode): node is HtmlElement {
  return 'tagName' in node;
}

export function attribute(element: HtmlElement, name: string): string | undefined {
  return element.attrs.find((each) => each.name === name)?.value;
}

export function childElements(parent: HtmlElement, ...names: string[]): HtmlElement[] {
  return parent.childNodes.filter(isElement).filter(({ tagName }) => names.includes(tagName));
}
