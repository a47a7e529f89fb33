// Writes the letter's template. In Word you would make the same by hand: insert a text form field,
// and type the expression as its help text.
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';

const [navy, grey, tint] = ['1B3A5C', '5F6B76', 'EAF1F7'];
const escapeXml = (text) => text.replace(/[&<"]/g, (character) => `&#${character.charCodeAt(0)};`);

const run = (content, format = '') => `<w:r><w:rPr>${format}</w:rPr>${content}</w:r>`;
const text = (value, format) => run(`<w:t xml:space="preserve">${escapeXml(value)}</w:t>`, format);
const paragraph = (style, ...runs) =>
  `<w:p><w:pPr><w:pStyle w:val="${style}"/></w:pPr>${runs.join('')}</w:p>`;

let fieldCount = 0;
function field(expression, shown, format) {
  const data = `<w:name w:val="Text${++fieldCount}"/><w:enabled/><w:helpText w:type="text" w:val="${escapeXml(expression)}"/><w:textInput/>`;
  return [
    run(`<w:fldChar w:fldCharType="begin"><w:ffData>${data}</w:ffData></w:fldChar>`, format),
    run('<w:instrText xml:space="preserve"> FORMTEXT </w:instrText>', format),
    run('<w:fldChar w:fldCharType="separate"/>', format),
    text(`«${shown}»`, format),
    run('<w:fldChar w:fldCharType="end"/>', format),
  ].join('');
}

const columns = [2600, 6470];
const cell = (column, content) =>
  `<w:tc><w:tcPr><w:tcW w:w="${columns[column]}" w:type="dxa"/>${column === 0 ? `<w:shd w:val="clear" w:color="auto" w:fill="${tint}"/>` : ''}</w:tcPr>${paragraph('Tight', content)}</w:tc>`;
const row = (label, ...runs) =>
  `<w:tr>${cell(0, text(label, `<w:b/><w:color w:val="${navy}"/>`))}${cell(1, runs.join(''))}</w:tr>`;
const rule = (side) => `<w:${side} w:val="single" w:sz="4" w:space="0" w:color="C5D3E0"/>`;
const table = (
  ...rows
) => `<w:tbl><w:tblPr><w:tblW w:w="9070" w:type="dxa"/><w:tblInd w:w="120" w:type="dxa"/>
<w:tblBorders>${['top', 'bottom', 'insideH'].map(rule).join('')}</w:tblBorders>
<w:tblCellMar>${Object.entries({ top: 80, left: 120, bottom: 80, right: 120 })
  .map(([side, width]) => `<w:${side} w:w="${width}" w:type="dxa"/>`)
  .join('')}</w:tblCellMar></w:tblPr>
<w:tblGrid>${columns.map((width) => `<w:gridCol w:w="${width}"/>`).join('')}</w:tblGrid>${rows.join('')}</w:tbl>`;

const body = [
  paragraph('Tight', field('tfName', 'Name')),
  paragraph('Tight', field('tfStreet', 'Street')),
  paragraph('Tight', field('[%tfTown%] [%tfPostcode%]', 'Town and postcode')),
  paragraph('Date', field('[%$RECORD_DATE%]', 'Date')),
  paragraph('Subject', text('Welcome aboard')),
  paragraph('Normal', text('Dear '), field('tfName', 'Name'), text(',')),
  paragraph(
    'Normal',
    text('Thank you for applying to join Alder Creek Rowing Club. Your application is '),
    field('[%$STATUS_NAME%]', 'State', '<w:b/>'),
    text('. Here is what we have on file; please tell us if anything is wrong.'),
  ),
  table(
    row('Member number', field('AC-[%$number.RESULT.newValue%]', 'Number')),
    row(
      'Membership',
      field('selPlan.lsttxt()', 'Plan'),
      text(' – '),
      field('selPlan.lsttitle()', 'What it includes'),
    ),
    row('Yearly fee', field('selPlan.lst("fee")', 'Fee')),
    row('Child', field('tfChild.rmr().row()', 'One row for each child')),
    row('Experience', field('taExperience.rmr()', 'Experience, if any')),
    row('E-mail', field('tfEmail', 'E-mail address')),
  ),
  paragraph(
    'AfterTable',
    text(
      'New members meet at the boathouse on the first Saturday of each month, at nine o’clock, for a tour and a safety briefing. Bring clothes that may get wet. Members under 18 need a parent’s signature before their first outing.',
    ),
  ),
  paragraph('Normal', text('We look forward to seeing you on the water.')),
  paragraph('Normal', text('Yours sincerely,')),
  paragraph('Tight', text('The Membership Secretary', '<w:i/>')),
  `<w:sectPr><w:headerReference w:type="default" r:id="header"/><w:footerReference w:type="default" r:id="footer"/>
<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="2700" w:right="1418" w:bottom="1600" w:left="1418" w:header="900" w:footer="700" w:gutter="0"/></w:sectPr>`,
];

const style = (id, paragraphFormat, runFormat = '') =>
  `<w:style w:type="paragraph" w:styleId="${id}"${id === 'Normal' ? ' w:default="1"' : ''}><w:name w:val="${id}"/><w:pPr>${paragraphFormat}</w:pPr><w:rPr>${runFormat}</w:rPr></w:style>`;
const spacing = (before, after) =>
  `<w:spacing w:before="${before}" w:after="${after}" w:line="276" w:lineRule="auto"/>`;
const font = (name) => `<w:rFonts w:ascii="${name}" w:hAnsi="${name}" w:cs="${name}"/>`;
const ink = (colour, halfPoints) => `<w:color w:val="${colour}"/><w:sz w:val="${halfPoints}"/>`;
const styles = [
  `<w:docDefaults><w:rPrDefault><w:rPr>${font('Arial')}<w:sz w:val="21"/><w:lang w:val="en-GB"/></w:rPr></w:rPrDefault></w:docDefaults>`,
  style('Normal', spacing(0, 200)),
  style('Tight', spacing(0, 0)),
  style('AfterTable', spacing(280, 200)),
  style('Date', `${spacing(360, 360)}<w:jc w:val="right"/>`),
  style('Subject', spacing(0, 240), `<w:b/>${ink(navy, 28)}`),
  style('Club', spacing(0, 0), `${font('Times New Roman')}<w:b/>${ink(navy, 44)}`),
  style(
    'Motto',
    `<w:pBdr><w:bottom w:val="single" w:sz="12" w:space="8" w:color="${navy}"/></w:pBdr>`,
    ink(grey, 18),
  ),
  style('SmallPrint', '<w:jc w:val="center"/>', ink(grey, 16)),
];

const schemas = 'http://schemas.openxmlformats.org';
const relationships = `${schemas}/officeDocument/2006/relationships`;
const xml = (name, attributes, content) =>
  strToU8(
    `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<${name} ${attributes}>${content.join('')}</${name}>`,
  );
const part = (name, ...content) =>
  xml(
    `w:${name}`,
    `xmlns:w="${schemas}/wordprocessingml/2006/main" xmlns:r="${relationships}"`,
    content,
  );
const links = (targets) =>
  xml(
    'Relationships',
    `xmlns="${schemas}/package/2006/relationships"`,
    Object.entries(targets).map(
      ([type, target]) =>
        `<Relationship Id="${type}" Type="${relationships}/${type}" Target="${target}"/>`,
    ),
  );

const files = {
  '[Content_Types].xml': xml('Types', `xmlns="${schemas}/package/2006/content-types"`, [
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>',
    ...['document.main', 'styles', 'header', 'footer'].map(
      (type) =>
        `<Override PartName="/word/${type.split('.')[0]}.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.${type}+xml"/>`,
    ),
  ]),
  '_rels/.rels': links({ officeDocument: 'word/document.xml' }),
  'word/_rels/document.xml.rels': links({
    styles: 'styles.xml',
    header: 'header.xml',
    footer: 'footer.xml',
  }),
  'word/document.xml': part('document', '<w:body>', ...body, '</w:body>'),
  'word/styles.xml': part('styles', ...styles),
  'word/header.xml': part(
    'hdr',
    paragraph('Club', text('Alder Creek Rowing Club')),
    paragraph('Motto', text('On the water since 1921')),
  ),
  'word/footer.xml': part(
    'ftr',
    paragraph('SmallPrint', text('The Boathouse, Mill Lane, Millbrook  ·  office@example.org')),
    paragraph('SmallPrint', text('Our reference: '), field('[%$PROCESS_ID%]', 'Reference')),
  ),
};

// A fixed date keeps the bytes the same from run to run.
writeFileSync(process.argv[2], zipSync(files, { mtime: new Date(2026, 0, 1) }));
