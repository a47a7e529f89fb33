import { strToU8, zipSync } from 'fflate';

const WORDS =
  `the member’s club agrees to pay € fee within days of each year and may use all rooms courts
  during opening hours notice must be given in writing before end season children under twelve need an
  adult with them board decides on requests for refund data is kept only as long law requires`.split(
    /\s+/,
  );
const FIELDS_PER_PAGE = 20;
const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const FORMAT =
  '<w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/><w:sz w:val="22"/><w:lang w:val="en-GB"/></w:rPr>';

const run = (text) => `<w:r>${FORMAT}<w:t xml:space="preserve">${text}</w:t></w:r>`;
const mark = (type, data = '') =>
  `<w:r>${FORMAT}<w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`;

/** A text form field with all that Word writes for one, but its bookmark, which a tag has not. */
export const formField = (name) =>
  mark(
    'begin',
    `<w:ffData><w:name w:val=""/><w:enabled/><w:calcOnExit w:val="0"/><w:textInput><w:default w:val="${name}"/></w:textInput></w:ffData>`,
  ) +
  `<w:r>${FORMAT}<w:instrText xml:space="preserve"> FORMTEXT </w:instrText></w:r>` +
  mark('separate') +
  run(name) +
  mark('end');

export const tag = (name) => run(`{${name}}`);

/** The same prose, table and values at every call. `placeholder` writes a field. */
export function buildDocument(pages, placeholder) {
  let seed = 1;
  const random = (range) => {
    seed = (seed * 48271) % 2147483647;
    return seed % range;
  };
  const prose = (length) => Array.from({ length }, () => WORDS[random(WORDS.length)]).join(' ');
  const values = {};
  let count = 0;
  const field = () => {
    const name = `field${count++}`;
    values[name] = count % 5 === 0 ? `Müller & ${prose(1)} ${count}` : `${prose(2)} ${count}`;
    return placeholder(name);
  };
  const paragraph = (content) =>
    `<w:p w:rsidR="00${(0x100000 + random(40) * 4099).toString(16)}"><w:pPr><w:spacing w:after="120"/></w:pPr>${content}</w:p>`;
  const cell = (content) =>
    `<w:tc><w:tcPr><w:tcW w:w="4500" w:type="dxa"/></w:tcPr>${paragraph(content)}</w:tc>`;
  const repeat = (length, make) => Array.from({ length }, make).join('');
  const page = () =>
    repeat((FIELDS_PER_PAGE - 4) / 2, () =>
      paragraph(run(`${prose(25)} `) + field() + run(` ${prose(20)} `) + field() + run('.')),
    ) +
    `<w:tbl><w:tblPr/><w:tblGrid><w:gridCol w:w="4500"/><w:gridCol w:w="4500"/></w:tblGrid>${repeat(4, () => `<w:tr>${cell(run(prose(3)))}${cell(field())}</w:tr>`)}</w:tbl>` +
    paragraph('<w:r><w:br w:type="page"/></w:r>');

  const relationships = (content) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${content}</Relationships>`;
  const files = {
    '[Content_Types].xml':
      '<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>',
    '_rels/.rels': relationships(
      `<Relationship Id="rId1" Type="${OFFICE}/officeDocument" Target="word/document.xml"/>`,
    ),
    'word/_rels/document.xml.rels': relationships(''),
    'word/document.xml': `<w:document xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"><w:body>${repeat(pages, page)}<w:sectPr/></w:body></w:document>`,
  };
  const entries = Object.entries(files).map(([name, xml]) => [
    name,
    strToU8(`<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n${xml}`),
  ]);
  return { bytes: Buffer.from(zipSync(Object.fromEntries(entries))), values };
}
