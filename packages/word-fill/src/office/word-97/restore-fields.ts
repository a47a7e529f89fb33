import { withDefaultLimits } from '../../limits.js';
import { WordPackage } from '../../package/word-package.js';
import { writeZip } from '../../package/zip-writer.js';
import { applyEdits, type Edit, replace } from '../../xml/edits.js';
import type { XmlElement } from '../../xml/element.js';
import { dropForbidden, escapeXml } from '../../xml/escape.js';
import type { FormFieldTexts } from './tag-fields.js';

const STORIES = ['header', 'footer', 'footnotes', 'endnotes'];

/** Puts the texts back into a converted document, by the tag  in each field. */
export function restoreFormFields(
  docx: Buffer,
  fields: ReadonlyMap<string, FormFieldTexts>,
): Uint8Array {
  if (fields.size === 0) return docx;
  const file = new WordPackage(docx, withDefaultLimits());
  // LibreOffice names a checkbox after its bookmark, if it has one, and so drops the tag.
  const checkboxes = new Map(
    [...fields.values()]
      .filter(({ isCheckbox, name }) => isCheckbox && name)
      .map((texts) => [texts.name, texts]),
  );
  const others = file.related.filter(({ type }) => STORIES.includes(type)).map(({ part }) => part);
  for (const part of [file.mainPart, ...others]) {
    const edits: Edit[] = [];
    const visit = (element: XmlElement): void => {
      const texts =
        element.name === 'w:ffData' &&
        (fields.get(tagOf(element) ?? '') ?? checkboxes.get(tagOf(element) ?? ''));
      if (texts) edits.push(replace(element, formData(element, texts)));
      else element.children().forEach(visit);
    };
    const root = file.parse(part);
    visit(root);
    if (edits.length > 0) file.write(part, applyEdits(root.source, edits));
  }
  return writeZip([...file.entries.values()]);
}

function formData(converted: XmlElement, texts: FormFieldTexts): string {
  const { name, defaultText, format, helpText, statusText, list } = texts;
  const setting = (element: string, value: string, type = ''): string =>
    value && `<w:${element}${type} w:val="${escapeXml(dropForbidden(value))}"/>`;
  const entries = list?.entries.map((entry) => setting('listEntry', entry || ' ')).join('');
  const dropDown =
    list && `<w:ddList>${setting('result', String(list.choice))}${entries}</w:ddList>`;
  const kind =
    dropDown ??
    converted.child('w:checkBox')?.xml ??
    `<w:textInput>${setting('default', defaultText)}${setting('format', format)}</w:textInput>`;
  const hints =
    setting('helpText', helpText, ' w:type="text"') +
    setting('statusText', statusText, ' w:type="text"');
  return `<w:ffData>${setting('name', name)}<w:enabled/><w:calcOnExit w:val="0"/>${hints}${kind}</w:ffData>`;
}

function tagOf(data: XmlElement): string | undefined {
  if (data.child('w:checkBox')) return data.setting('w:name');
  return data.child('w:ddList')?.setting('w:listEntry') ?? data.setting('w:statusText');
}
