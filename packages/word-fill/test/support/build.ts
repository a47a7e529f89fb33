import { strToU8, zipSync } from 'fflate';

const OFFICE = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
const TYPE = 'application/vnd.openxmlformats-officedocument.wordprocessingml';
const NAMESPACES = Object.entries({
  w: 'http://schemas.openxmlformats.org/wordprocessingml/2006/main',
  r: OFFICE,
  wp: 'http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing',
  a: 'http://schemas.openxmlformats.org/drawingml/2006/main',
  mc: 'http://schemas.openxmlformats.org/markup-compatibility/2006',
  wps: 'http://schemas.microsoft.com/office/word/2010/wordprocessingShape',
  w14: 'http://schemas.microsoft.com/office/word/2010/wordml',
  v: 'urn:schemas-microsoft-com:vml',
})
  .map(([prefix, uri]) => `xmlns:${prefix}="${uri}"`)
  .join(' ');
const ROOTS = { header: 'hdr', footer: 'ftr' };

export const esc = (text) =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('"', '&quot;');
const rPr = (format) => (format ? `<w:rPr>${format}</w:rPr>` : '');
const asRun = (item) => (item.startsWith('<') ? item : run(item));

export const run = (text, format = '') =>
  `<w:r>${rPr(format)}<w:t xml:space="preserve">${esc(text)}</w:t></w:r>`;
export const p = (...items) => `<w:p>${items.map(asRun).join('')}</w:p>`;
export const mark = (type, data = '') =>
  `<w:r><w:fldChar w:fldCharType="${type}">${data}</w:fldChar></w:r>`;
export const code = (text, format = '') =>
  `<w:r>${rPr(format)}<w:instrText xml:space="preserve">${esc(text)}</w:instrText></w:r>`;
export const bookmarkStart = (id) => `<w:bookmarkStart w:id="${id}" w:name="mark${id}"/>`;
export const bookmarkEnd = (id) => `<w:bookmarkEnd w:id="${id}"/>`;

/** The long form of a field. Its instruction is made of texts and nested fields. */
export function complex(instruction, result = run('old'), data = '') {
  const pieces = [instruction]
    .flat()
    .map((item) => (item.startsWith('<w:') || item.startsWith('</w:') ? item : code(item)));
  return mark('begin', data) + pieces.join('') + mark('separate') + result + mark('end');
}

export function formData(name, content, help = '') {
  const helpText = help && `<w:helpText w:type="text" w:val="${esc(help)}"/>`;
  return `<w:ffData><w:name w:val="${name}"/><w:enabled/>${helpText}${content}</w:ffData>`;
}

/** A text form field with this default text. */
export function field(text, { name = '', help = '', format = '', result = '' } = {}) {
  const input = `<w:textInput>${text && `<w:default w:val="${esc(text)}"/>`}</w:textInput>`;
  return complex(
    ' FORMTEXT ',
    result || run(text || '\u2002', format),
    formData(name, input, help),
  );
}

export const merge = (text, format = '') => complex(` MERGEFIELD ${text} `, run('«old»', format));
export const simpleMerge = (text) =>
  `<w:fldSimple w:instr=" MERGEFIELD ${esc(text)} ">${run('«old»')}</w:fldSimple>`;

export const cell = (content, properties = '') =>
  `<w:tc><w:tcPr>${properties}</w:tcPr>${/^<w:(p|tbl|sdt)>/.test(content) ? content : p(content)}</w:tc>`;
export const row = (...cells) =>
  `<w:tr>${cells.map((item) => (/^<w:(tc|sdt)>/.test(item) ? item : cell(item))).join('')}</w:tr>`;

export function table(...rows) {
  const columns = rows[0].split('<w:tc>').length - 1;
  const borders = ['top', 'left', 'bottom', 'right', 'insideH', 'insideV']
    .map((side) => `<w:${side} w:val="single" w:sz="4"/>`)
    .join('');
  return `<w:tbl><w:tblPr><w:tblW w:w="0" w:type="auto"/><w:tblBorders>${borders}</w:tblBorders></w:tblPr><w:tblGrid>${'<w:gridCol w:w="3000"/>'.repeat(columns)}</w:tblGrid>${rows.join('')}</w:tbl>`;
}

/** Stored twice, as Word does. */
export function textBox(content) {
  const box = `<w:txbxContent>${content}</w:txbxContent>`;
  return `<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing><wp:inline><wp:extent cx="1905000" cy="635000"/><wp:docPr id="1" name="Box"/><a:graphic><a:graphicData uri="http://schemas.microsoft.com/office/word/2010/wordprocessingShape"><wps:wsp><wps:cNvSpPr txBox="1"/><wps:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="1905000" cy="635000"/></a:xfrm><a:prstGeom prst="rect"/></wps:spPr><wps:txbx>${box}</wps:txbx><wps:bodyPr/></wps:wsp></a:graphicData></a:graphic></wp:inline></w:drawing></mc:Choice><mc:Fallback><w:pict><v:shape style="width:150pt;height:50pt"><v:textbox>${box}</v:textbox></v:shape></w:pict></mc:Fallback></mc:AlternateContent></w:r>`;
}

export const section = (width = 11906, references = '') =>
  `<w:sectPr>${references}<w:pgSz w:w="${width}" w:h="16838"/><w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>`;

/** The files of a document. `parts` holds the content of header, footer, footnotes, styles… */
export function docxFiles(body, parts = {}) {
  const names = Object.keys(parts);
  const xml = (root, content) =>
    `<?xml version="1.0" encoding="UTF-8"?>\n<w:${root} ${NAMESPACES} mc:Ignorable="w14">${content}</w:${root}>`;
  const relationships = (list) =>
    `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${list.map(([type, target]) => `<Relationship Id="${type}" Type="${OFFICE}/${type}" Target="${target}"/>`).join('')}</Relationships>`;
  const references = names
    .filter((name) => name in ROOTS)
    .map((name) => `<w:${name}Reference w:type="default" r:id="${name}"/>`);
  const overrides = names.map(
    (name) => `<Override PartName="/word/${name}.xml" ContentType="${TYPE}.${name}+xml"/>`,
  );
  return {
    '[Content_Types].xml': `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="${TYPE}.document.main+xml"/>${overrides.join('')}</Types>`,
    '_rels/.rels': relationships([['officeDocument', 'word/document.xml']]),
    'word/document.xml': xml(
      'document',
      `<w:body>${body}${section(11906, references.join(''))}</w:body>`,
    ),
    'word/_rels/document.xml.rels': relationships(names.map((name) => [name, `${name}.xml`])),
    ...Object.fromEntries(
      names.map((name) => [`word/${name}.xml`, xml(ROOTS[name] ?? name, parts[name])]),
    ),
  };
}

export function zip(files) {
  const bytes = (content) => (typeof content === 'string' ? strToU8(content) : content);
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, each]) => [name, bytes(each)])),
  );
}

export const docx = (body, parts = {}) => zip(docxFiles(body, parts));

export const checkbox = (name, help = '') =>
  complex(
    ' FORMCHECKBOX ',
    '',
    formData(name, '<w:checkBox><w:sizeAuto/><w:default w:val="0"/></w:checkBox>', help),
  );

export function dropDown(name, ...entries) {
  const list = entries.map((entry) => `<w:listEntry w:val="${entry}"/>`).join('');
  return complex(' FORMDROPDOWN ', '', formData(name, `<w:ddList>${list}</w:ddList>`));
}

export const control = (tag, settings = '', content = run('Click here')) =>
  `<w:sdt><w:sdtPr><w:tag w:val="${esc(tag)}"/>${settings}</w:sdtPr><w:sdtContent>${content}</w:sdtContent></w:sdt>`;
