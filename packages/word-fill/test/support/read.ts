import { execFileSync } from 'node:child_process';
import { posix } from 'node:path';
import { DOMParser, onErrorStopParsing } from '@xmldom/xmldom';
import { strFromU8, unzipSync } from 'fflate';
import { expect } from 'vitest';
import { compileTemplate } from '../../src/index.js';
import { docx } from './build.js';

export const all = (node, name) => Array.from(node.getElementsByTagName(name));
const childNames = (node) => Array.from(node.childNodes).map((child) => child.nodeName);

/** A document as other libraries than ours read it. */
export function open(bytes) {
  const files = unzipSync(bytes);
  const xml = (part = 'word/document.xml') => strFromU8(files[part]);
  const dom = (part = 'word/document.xml') =>
    new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml(part), 'text/xml');
  const paragraphs = (part = 'word/document.xml') => all(dom(part), 'w:p').map(textOf);
  const rows = () => all(dom(), 'w:tr').map((row) => all(row, 'w:tc').map(textOf));
  const stories = Object.keys(files).filter((name) =>
    /^word\/(document|header|footer|footnotes|endnotes)\d*\.xml$/.test(name),
  );
  return { files, xml, dom, paragraphs, rows, stories };
}

export function textOf(node) {
  if (node.nodeName === 'w:t') return node.textContent;
  if (node.nodeName === 'w:br') return '\n';
  if (node.nodeName === 'w:tab') return '\t';
  if (node.nodeName === 'w:pPr' || node.nodeName === 'w:txbxContent') return '';
  return Array.from(node.childNodes ?? [], textOf).join('');
}

/** The rules that Word insists on and the Open XML validator does not check. */
export function structureFaults(bytes) {
  const { files, dom, stories } = open(bytes);
  const faults = [];
  const drawingIds = [];
  const repeated = (list) => list.filter((item, index) => list.indexOf(item) !== index);
  for (const part of stories) {
    const root = dom(part);
    const fault = (text) => faults.push(`${part}: ${text}`);
    for (const name of ['w:tc', 'w:hdr', 'w:ftr', 'w:txbxContent', 'w:footnote', 'w:body']) {
      for (const box of all(root, name)) {
        const last = childNames(box).findLast((child) => /^w:(p|tbl|sdt)$/.test(child));
        if (last === undefined || last === 'w:tbl') fault(`${name} does not end in a paragraph`);
      }
    }
    if (all(root, 'w:tbl').some((each) => all(each, 'w:tr').length === 0)) fault('no rows');
    if (all(root, 'w:tr').some((each) => all(each, 'w:tc').length === 0)) fault('no cells');
    if (all(root, 'w:p').some((each) => /w:(p|tbl)\b/.test(childNames(each).join())))
      fault('block in a paragraph');

    let depth = 0;
    for (const mark of all(root, 'w:fldChar')) {
      const type = mark.getAttribute('w:fldCharType');
      if (type !== 'begin' && depth === 0) fault(`stray ${type} mark`);
      depth += { begin: 1, separate: 0, end: -1 }[type];
    }
    if (depth > 0) fault('a field does not end');

    const ids = (name) =>
      all(root, name)
        .map((each) => each.getAttribute('w:id'))
        .sort();
    if (String(ids('w:bookmarkStart')) !== String(ids('w:bookmarkEnd'))) fault('half a bookmark');
    if (repeated(ids('w:bookmarkStart')).length > 0) fault('repeated bookmark');
    drawingIds.push(...all(root, 'wp:docPr').map((each) => each.getAttribute('id')));

    const list = `word/_rels/${posix.basename(part)}.rels`;
    const relationships = files[list] ? all(dom(list), 'Relationship') : [];
    for (const element of all(root, '*')) {
      const id = element.getAttribute('r:id') || element.getAttribute('r:embed');
      const found = relationships.find((each) => each.getAttribute('Id') === id);
      const target = found && posix.resolve('/word', found.getAttribute('Target')).slice(1);
      if (id && !found?.hasAttribute('TargetMode') && !files[target]) fault(`no target for ${id}`);
    }
  }
  return [...faults, ...repeated(drawingIds).map((id) => `repeated drawing id ${id}`)];
}

/** Builds a template, fills it, and checks the structure of the result. */
export async function fill(body, values, { parts, ...options } = {}) {
  const template = await compileTemplate(docx(body, parts), options);
  const { bytes, warnings } = await template.fill(values, options);
  expect(structureFaults(bytes)).toEqual([]);
  return { ...open(bytes), bytes, warnings, codes: warnings.map(({ code }) => code), template };
}

export const pdfText = (pdf) =>
  execFileSync('pdftotext', ['-layout', '-', '-'], { input: pdf, encoding: 'utf8' });
