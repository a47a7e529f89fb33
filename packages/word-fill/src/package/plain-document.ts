import { applyEdits, cut } from '../xml/edits.js';
import { CONTENT_TYPES, relationshipsPart, type WordPackage } from './word-package.js';

const DOCUMENT = 'application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml';
const OTHER_MAIN_TYPES =
  /application\/vnd\.(?:openxmlformats-officedocument\.wordprocessingml\.template|ms-word\.\w+\.macroEnabled\w*)\.main\+xml/g;
const MACRO_PARTS = ['vbaProject', 'keyMapCustomizations', 'attachedToolbars'];

/** Turns a `.dotx`, `.docm` or `.dotm` into what Word accepts under the name `.docx`. */
export function makePlainDocument(file: WordPackage): void {
  const types = file.text(CONTENT_TYPES);
  const plainTypes = types.replace(OTHER_MAIN_TYPES, DOCUMENT);
  if (plainTypes === types) return;

  const macros = file.related.filter(({ type }) => MACRO_PARTS.includes(type));
  const dropped = macros.flatMap(({ part }) => [
    part,
    relationshipsPart(part),
    ...file.relationships(part).map((inner) => inner.part),
  ]);
  for (const part of dropped) file.entries.delete(part.toLowerCase());
  if (macros[0]) {
    const list = applyEdits(
      macros[0].element.source,
      macros.map(({ element }) => cut(element)),
    );
    file.write(relationshipsPart(file.mainPart), list);
  }
  const overrides = file
    .parse(CONTENT_TYPES, plainTypes)
    .children()
    .filter((type) => dropped.includes(type.attribute('PartName')?.slice(1) ?? ''));
  file.write(CONTENT_TYPES, applyEdits(plainTypes, overrides.map(cut)));
}

/** Without this, Word asks for the template's data source each time a filled document opens. */
export function detachDataSource(file: WordPackage): void {
  const part = file.relatedPart('settings');
  const text = part && file.text(part);
  if (!part || !text?.includes('mailMerge')) return;
  const mailMerge = file.parse(part, text).child('w:mailMerge');
  if (mailMerge) file.write(part, applyEdits(mailMerge.source, [cut(mailMerge)]));
}
