import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  parseDocument,
  visit,
  type YAMLError,
  type YAMLMap,
} from 'yaml';
import { messageOf, SourceError, type SourcePosition } from '../errors.js';
import { decodeText } from './decode-text.js';
import { type SourcePath, valueAt } from './path.js';

/** A document's data, with a way back to how and where each value was written. */
export interface Source {
  data: unknown;
  fileName: string | undefined;
  /** Undefined if the document was given as an object. */
  text: string | undefined;
  /** Of the value or its key; of the nearest enclosing value if the path leads nowhere. */
  positionOf(path: SourcePath, part?: 'key'): SourcePosition | undefined;
  /** A number or boolean as it was typed: `007`, not `7`. */
  typedText(path: SourcePath): string;
}

const maxSourceLength = 16 * 1024 * 1024;

/** Reads YAML or JSON. An object is taken as it is. */
export function readSource(
  input: string | Uint8Array | object,
  fileName: string | undefined,
): Source {
  if (input instanceof ArrayBuffer) return readSource(new Uint8Array(input), fileName);
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    const typedText = (path: SourcePath): string => String(valueAt(input, path) ?? '');
    return { data: input, fileName, text: undefined, positionOf: () => undefined, typedText };
  }
  const refuse = (code: SourceError['code'], message: string, cause?: unknown): SourceError =>
    new SourceError(code, [{ message, path: '' }], fileName, { cause });
  const raw = input as string | Uint8Array;
  if (raw.length > maxSourceLength)
    throw refuse('SOURCE_TOO_LARGE', 'The file is larger than the limit of 16 MiB.');
  const text = decodeText(raw);
  if (text.includes('\0'))
    throw refuse('INVALID_SYNTAX', 'This is a binary file, not YAML or JSON.');

  const lineCounter = new LineCounter();
  // The library's own test for repeated keys is quadratic.
  const document = parseDocument(text, {
    lineCounter,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const positionAt = (offset: number): SourcePosition => {
    const { line, col } = lineCounter.linePos(offset);
    return { ...(fileName !== undefined && { fileName }), line, column: col };
  };
  // Later syntax errors mostly follow from the first.
  const [error] = document.errors;
  const mistake = error ? explain(error, text) : prepareKeys(document);
  if (mistake) {
    const { offset, ...problem } = mistake;
    throw new SourceError(
      'INVALID_SYNTAX',
      [{ ...problem, path: '', position: positionAt(offset) }],
      fileName,
      { cause: error },
    );
  }

  let data: unknown;
  try {
    data = document.toJS({ maxAliasCount: 10_000 });
  } catch (cause) {
    throw refuse('INVALID_SYNTAX', `${messageOf(cause)}.`, cause);
  }
  const find = createFinder(document);
  return {
    data,
    fileName,
    text,
    positionOf(path, part) {
      const { node, key } = find(path);
      return positionAt(((part && key) || node)?.range?.[0] ?? 0);
    },
    typedText(path) {
      const { node, exact } = find(path);
      return (
        (exact && isScalar(node) ? node.source : undefined) ?? String(valueAt(data, path) ?? '')
      );
    },
  };
}

interface Mistake {
  offset: number;
  message: string;
  suggestion?: string;
}

/** What the line of a syntax error gives away. */
const hints: [RegExp, string][] = [
  [/(?:[:-]\s+|[{,][^"']*)\[%/, 'Put a text with a placeholder in quotes: "[%name%]".'],
  [/^\s*```/, 'Remove the lines with ``` around the text.'],
  [/(?:^|\s)\/[/*]/, 'Remove the comment, or begin it with #.'],
  [/\u00a0/, 'The line has a no-break space: type a plain one.'],
  [/[“”„]/, 'Use straight quotes ("), not curly ones.'],
];

function explain({ code, message, pos: [offset] }: YAMLError, text: string): Mistake {
  if (code === 'MULTIPLE_DOCS')
    return { offset, message: 'The file holds more than one YAML document.' };
  if (code === 'RESOURCE_EXHAUSTION') return { offset, message: 'The file is nested too deeply.' };
  const mistake = { offset, message: `${message}.` };
  if (code === 'TAB_AS_INDENT') return { ...mistake, suggestion: 'Indent with spaces.' };
  const line = text.slice(text.lastIndexOf('\n', offset) + 1).split('\n', 1)[0] ?? '';
  const suggestion = hints.find(([pattern]) => pattern.test(line))?.[1];
  if (suggestion) return { ...mistake, suggestion };
  return code === 'BLOCK_AS_IMPLICIT_KEY'
    ? { ...mistake, suggestion: 'Put a text with ": " in quotes, or check the indentation.' }
    : mistake;
}

/** Makes each key the text that was typed, and finds one that is repeated. */
function prepareKeys(document: Document): Mistake | undefined {
  let mistake: Mistake | undefined;
  visit(document, {
    Map(_, map) {
      const seen = new Set<unknown>();
      for (const { key } of map.items) {
        if (!isScalar(key) || typeof key.value === 'symbol') continue;
        if (typeof key.value !== 'string') key.value = key.source;
        if (seen.has(key.value)) {
          mistake ??= {
            offset: key.range?.[0] ?? 0,
            message: `The key "${key.value}" is given twice.`,
          };
        }
        seen.add(key.value);
      }
    },
  });
  return mistake;
}

interface Found {
  node: Node | undefined;
  key?: Node | undefined;
  exact: boolean;
}

function createFinder(document: Document): (path: SourcePath) => Found {
  const indexes = new Map<YAMLMap, Map<unknown, Pair>>();
  const resolve = (node: unknown): Node | undefined =>
    isAlias(node) ? node.resolve(document) : isNode(node) ? node : undefined;

  function pairOf(map: YAMLMap, name: string | number): Pair | undefined {
    let index = indexes.get(map);
    if (index === undefined) {
      index = new Map(map.items.map((pair) => [isScalar(pair.key) && pair.key.value, pair]));
      indexes.set(map, index);
    }
    const merge = index.has(name)
      ? undefined
      : map.items.find(({ key }) => isScalar(key) && key.source === '<<');
    const merged = resolve(merge?.value);
    return index.get(name) ?? (isMap(merged) ? pairOf(merged, name) : undefined);
  }

  return (path) => {
    let node = resolve(document.contents);
    let key: Node | undefined;
    for (const step of path) {
      const pair = isMap(node) ? pairOf(node, step) : undefined;
      const next = resolve(isSeq(node) ? node.items[Number(step)] : pair?.value);
      key = resolve(pair?.key);
      if (next === undefined) return { node: key ?? node, exact: false };
      node = next;
    }
    return { node, key, exact: true };
  };
}
