import { applyEdits, type Edit } from './edits.js';
import type { XmlElement } from './element.js';
import { STRICT, TRANSITIONAL } from './namespaces.js';

/**
 * The source with `w:` on Word's elements, or nothing if that is so already. Scripts that rewrite
 * a document often leave `ns0:` or a default namespace.
 */
export function withWordPrefix(root: XmlElement): string | undefined {
  if (root.name.startsWith('w:')) return undefined;
  const prefix = root.name.slice(0, -root.localName.length);
  const declaration = prefix === '' ? 'xmlns' : `xmlns:${prefix.slice(0, -1)}`;
  const uri = root.attribute(declaration);
  if (uri !== TRANSITIONAL.w && uri !== STRICT.w) return undefined;

  const edits: Edit[] = [];
  const visit = (element: XmlElement, inherited: string): void => {
    const { name, localName, start, contentStart, contentEnd, end, source } = element;
    const bound = element.attribute(declaration) ?? inherited;
    if (bound === uri && name === prefix + localName) {
      const declare = element === root && !root.attribute('xmlns:w') ? ` xmlns:w="${uri}"` : '';
      const attributes = source
        .slice(start + 1 + name.length, contentStart)
        .replace(/"[^"]*"|'[^']*'|[^\s"'=]+/g, (word) =>
          prefix !== '' && word.startsWith(prefix) ? `w:${word.slice(prefix.length)}` : word,
        );
      edits.push({ start, end: contentStart, text: `<w:${localName}${declare}${attributes}` });
      if (end > contentEnd) edits.push({ start: contentEnd, end, text: `</w:${localName}>` });
    }
    for (const child of element.children()) visit(child, bound);
  };
  visit(root, uri);
  return applyEdits(root.source, edits);
}
