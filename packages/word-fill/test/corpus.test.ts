import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithPrograms, describeWithSharedFolder } from '@formstage/testing';
import { strFromU8, unzipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { compileTemplate } from '../src/index.js';
import { createOffice } from '../src/office.js';
import { field, merge, p, zip } from './support/build.js';
import { dataUrl, png } from './support/pictures.js';
import { open, pdfText, structureFaults } from './support/read.js';
import { schemaErrors } from './support/validate.js';

const HTML = `<h1>Added</h1><ol><li><a href="https://example.org">item</a></ol><table><tr><td align=right><img src="${dataUrl(png(9, 9))}"></table>`;

/** Few of the files have expressions, so a copy gets some: in its empty fields and tags, and at its end. */
function withExpressions(bytes) {
  let count = 0;
  const files = Object.entries(unzipSync(bytes)).map(([name, content]) => {
    if (!/^word[/\\]document\d*\.xml$/.test(name)) return [name.replaceAll('\\', '/'), content];
    const xml = strFromU8(content)
      .replace(
        /<w:textInput ?\/>/g,
        () => `<w:textInput><w:default w:val="added${count++}.rep(a#b)"/></w:textInput>`,
      )
      .replace(
        /<w:(tag|name) w:val=""\/>/g,
        (_, element) => `<w:${element} w:val="added${count++}"/>`,
      );
    const end = xml.lastIndexOf('<w:sectPr');
    return [
      name.replaceAll('\\', '/'),
      xml.slice(0, end) + p(field('last')) + p(merge('html')) + xml.slice(end),
    ];
  });
  return zip(Object.fromEntries(files));
}

describeWithSharedFolder('word-corpus', 'files that Word saved', (folder) => {
  const read = (name) => readFileSync(join(folder, name));

  describeWithPrograms(['soffice', 'pdftotext'], 'with LibreOffice', () => {
    const office = createOffice();
    afterAll(() => office.close());

    test.each(readdirSync(folder).filter((name) => /\.do[ct]x?$/.test(name)))(
      '%s',
      async (name) => {
        const original = await office.toDocx(read(name));
        const source = withExpressions(original);
        const template = await compileTemplate(source);
        const names = [...new Set(template.fields.flatMap(({ formFields }) => formFields))];
        const values = {
          ...Object.fromEntries(names.map((each, index) => [each, `V${index}ü`])),
          html: HTML,
          // An IF field orders this one against a number.
          NetIncome: '12345',
        };
        const { bytes } = await template.fill(values, { strict: true });

        const result = open(bytes);
        const xml = result.stories.map((part) => result.xml(part)).join('');
        const shown = template.fields.filter(
          ({ kind, name }) => kind !== 'checkbox' && !/^html$|checkbox/i.test(name),
        );
        for (const { formFields } of shown) expect(xml).toContain(values[formFields[0]]);
        expect(xml).not.toMatch(/(instrText[^>]*>|instr=")\s*(MERGEFIELD|FORMTEXT)/);
        expect(structureFaults(bytes)).toEqual(structureFaults(source));

        const [errors, pdf] = await Promise.all([schemaErrors(bytes), office.toPdf(bytes)]);
        const known =
          errors.length > 0
            ? await schemaErrors(source, name.endsWith('.dotx') ? 'dotx' : 'docx')
            : [];
        expect(errors.filter((error) => !known.includes(error))).toEqual([]);
        expect(pdfText(pdf)).toContain(values.last);
        expect(pdfText(pdf)).toMatch(/1\.\s+item/);
      },
    );

    test('a .doc keeps its default text and the names of its drop-downs', async () => {
      const converted = open(await office.toDocx(read('wordextractor-test08.doc')));
      expect(converted.xml()).toContain('<w:default w:val="Form text"/>');
      const { fields } = await compileTemplate(read('aspose-document.doc'), { office });
      expect(fields.map(({ name }) => name)).toEqual(['FirstName', 'Text1', 'Check1', 'Dropdown1']);
    });
  });

  test.each([
    ['aspose-Nested_fields.docx', { NetIncome: '5' }, '(surplus of 5$)'],
    ['iulica-test_nested_if_inside.docx', { fieldname: 'one' }, '- one -'],
    ['iulica-test_nested_if_inside.docx', { fieldname: 'five' }, 'more: five'],
    ['xdocreport-Issue234.docx', { '$Client.NomClient': 'Ada' }, 'Ada'],
  ])('%s with %j reads %j', async (name, values, text) => {
    const { bytes } = await (await compileTemplate(read(name))).fill(values);
    expect(open(bytes).paragraphs().join('\n')).toContain(text);
  });
});
