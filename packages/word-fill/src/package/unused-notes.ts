import { applyEdits, cut } from '../xml/edits.js';
import type { WordPackage } from './word-package.js';

const REFERENCE = /<w:(footnote|endnote)Reference\s[^>]*?w:id=["'](\d+)/g;

function referencesIn(xml: string): Set<string> {
  return new Set(Array.from(xml.matchAll(REFERENCE), ([, kind, id]) => `w:${kind} ${id}`));
}

/** Changes the rendered parts, by name. */
export type NoteCleaner = (parts: Map<string, string>) => void;

/**
 * Makes a function that drops the notes of removed text, or nothing if the body has no notes.
 * Left in, they would be text that the sender believes gone.
 */
export function noteCleaner(file: WordPackage, body: string): NoteCleaner | undefined {
  const original = body.includes('noteReference') ? referencesIn(body) : undefined;
  if (!original?.size) return undefined;
  return (parts) => {
    const rendered = parts.get(file.mainPart);
    const kept = rendered === undefined ? original : referencesIn(rendered);
    if (kept.size === original.size) return;
    for (const part of ['footnotes', 'endnotes'].flatMap((type) => file.relatedPart(type) ?? [])) {
      const notes = file.parse(part, parts.get(part));
      const unused = notes.children().filter((note) => {
        const key = `${note.name} ${note.attribute('w:id')}`;
        return original.has(key) && !kept.has(key);
      });
      if (unused.length > 0) parts.set(part, applyEdits(notes.source, unused.map(cut)));
    }
  };
}
