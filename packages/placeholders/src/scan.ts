import { type PlaceholderPathSegment, parsePath } from './path.js';

/** Where a placeholder's value comes from. */
export type PlaceholderKind = 'form' | 'system' | 'session' | 'template' | 'i18n' | 'context';

/** One placeholder in a text. */
export interface PlaceholderReference {
  /** System and session placeholders look alike, so both are found as `system`. */
  kind: Exclude<PlaceholderKind, 'session'>;
  /** The field, template, message key, context key, or first part of a system placeholder. */
  name: string;
  /** The steps after the name. */
  path: PlaceholderPathSegment[];
  /** The number in `[%$CURRENT_ERROR(1)%]`. */
  index?: number;
  /** Set if what follows the name is not a path. Such a placeholder is unknown. */
  malformed?: true;
  /** The placeholder as written, brackets included. */
  text: string;
  start: number;
  end: number;
}

type Target = Omit<PlaceholderReference, 'text' | 'start' | 'end'>;

const maxPlaceholderLength = 2000;

/** Splits a text into literal parts and placeholders, in one pass. */
export function scan(text: string): (string | PlaceholderReference)[] {
  const parts: (string | PlaceholderReference)[] = [];
  let literalStart = 0;
  let close = -1;
  for (let start = text.indexOf('[%'); start !== -1; ) {
    // Remembering the closing mark keeps a text full of lone openers linear.
    if (close < start + 2) close = text.indexOf('%]', start + 2);
    if (close === -1) break;
    const next = text.indexOf('[%', start + 2);
    const isInnermost = next === -1 || next > close;
    const body = isInnermost ? text.slice(start + 2, close) : undefined;
    const target = body ? parseBody(body) : undefined;
    if (target !== undefined || body === '') {
      if (start > literalStart) parts.push(text.slice(literalStart, start));
      literalStart = close + 2;
      const written = text.slice(start, literalStart);
      parts.push(target ? { ...target, text: written, start, end: literalStart } : '[%');
    }
    start = next;
  }
  if (literalStart < text.length) parts.push(text.slice(literalStart));
  return parts;
}

function parseBody(written: string): Target | undefined {
  if (written.length > maxPlaceholderLength || /[\r\n]/.test(written)) return undefined;
  const body = written.trim();
  if (body.startsWith('$$')) return { kind: 'template', name: body.slice(2), path: [] };
  if (body.startsWith('$I18N.')) return { kind: 'i18n', name: body.slice(6), path: [] };
  if (body.startsWith('$CONTEXT.')) return parseNamed('context', body.slice(9));
  if (body.startsWith('$')) return parseNamed('system', body.slice(1));
  // In "rate [%] of [all in %]" the first bracket closes before any opens: that is prose.
  if (body === '' || /^[^[]*\]/.test(body)) return undefined;
  return { kind: 'form', name: body, path: [] };
}

function parseNamed(kind: 'system' | 'context', body: string): Target {
  const pathStart = body.search(/[.[]|$/);
  const head = body.slice(0, pathStart).trim();
  const indexed = /\((\d+)\)$/.exec(head);
  const path = parsePath(body.slice(pathStart));
  return {
    kind,
    name: indexed ? head.slice(0, indexed.index) : head,
    path: path ?? [],
    ...(indexed && { index: Number(indexed[1]) }),
    ...(path === undefined && { malformed: true }),
  };
}

/** The placeholders in a text, in order, for checks that run before there are values. */
export function findPlaceholders(text: string): PlaceholderReference[] {
  return scan(text).filter((part) => typeof part !== 'string');
}
