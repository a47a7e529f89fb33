import { describe, expect, test } from 'vitest';
import { cell, checkbox, control, dropDown, field, p, row, run, table } from './support/build.js';
import { base64, png } from './support/pictures.js';
import { all, fill } from './support/read.js';

const settings = (result, name) =>
  all(result.dom(), name).map((each) => each.getAttribute('w:val'));
const fields = { a: { options: [{ value: '2', text: 'Plus' }] } };

test('checkboxes are ticked by name, or by a function in their help text', async () => {
  const body = p(
    checkbox('a', 'Tick'),
    checkbox('b'),
    checkbox('other'),
    checkbox('', 'c.cb("2")'),
  );
  const result = await fill(body, { a: 'on', b: false, c: ['1', '2'] }, { strict: true });
  expect(settings(result, 'w:checked')).toEqual([...'101']);
  expect(result.xml()).toContain(checkbox('other'));
});

test.each([
  ['Plus', '1', ['Basic', 'Plus']],
  ['2', '1', ['Basic', 'Plus']],
  ['R&D', '2', ['Basic', 'Plus', 'R&D']],
])('a drop-down shows %j', async (a, index, entries) => {
  const result = await fill(p(dropDown('a', 'Basic', 'Plus')), { a }, { fields });
  expect(settings(result, 'w:result')).toEqual([index]);
  expect(settings(result, 'w:listEntry')).toEqual(entries);
});

test('a value too long for a drop-down becomes text', async () => {
  const a = 'x'.repeat(300);
  expect((await fill(p(dropDown('a', 'Basic')), { a })).paragraphs()).toEqual([a]);
});

describe('content controls', () => {
  const prompt = '<w:showingPlcHdr/><w:dataBinding w:xpath="/a" w:storeItemID="{1}"/><w:text/>';
  const grey = run('Click', '<w:rStyle w:val="PlaceholderText"/>');

  test.each([
    ['in a paragraph', p(control('a', prompt, grey))],
    ['around paragraphs', control('a', prompt, p(grey) + p(grey))],
    ['around a cell', table(row(control('a', prompt, cell(grey)))) + p()],
    ['in a group', control('group', '', p(control('a', prompt, grey)))],
  ])('fill by tag %s', async (_, body) => {
    const result = await fill(body, { a: 'Ada <b>', group: 'never' }, { strict: true });
    expect(result.paragraphs().filter(Boolean)).toEqual(['Ada <b>']);
    expect(settings(result, 'w:tag')).toContain('a');
    expect(result.xml()).not.toMatch(/showingPlcHdr|dataBinding|PlaceholderText/);
    expect(result.template.fields).toMatchObject([{ kind: 'content-control', optional: true }]);
  });

  test('stay as they are without a value', async () => {
    const body = control('a', prompt, p(grey) + p(grey)) + p(control('b'));
    expect((await fill(body + p(field('c')), { c: '' }, { strict: true })).xml()).toContain(body);
  });

  test.each([
    ['a', '<w14:checkbox><w14:checked w14:val="0"/></w14:checkbox>', true, '☒'],
    ['a', '<w14:checkbox><w14:uncheckedState w14:val="25CB"/></w14:checkbox>', 'off', '○'],
    [
      'a',
      '<w:dropDownList><w:listItem w:displayText="Germany" w:value="DE"/></w:dropDownList>',
      'DE',
      'Germany',
    ],
    [
      'a',
      '<w:date w:fullDate="2001-01-01T00:00:00Z"><w:dateFormat w:val="d. MMMM yyyy"/><w:lid w:val="de-DE"/></w:date>',
      '2026-03-01',
      '1. März 2026',
    ],
    ['a.lsttxt()', '', '2', 'Plus'],
    ['Dear [%a%]', '', 'Ada', 'Dear Ada'],
  ])('%s with %s shows %j as %j', async (tag, kind, a, text) => {
    const result = await fill(p(control(tag, kind)), { a }, { fields, strict: true });
    expect(result.paragraphs()).toEqual([text]);
    expect(result.xml()).not.toContain('2001');
  });

  test('take a picture, and can remove their paragraph', async () => {
    const result = await fill(p(control('a', '<w:picture/>')) + control('b.rmp()', '', p('gone')), {
      a: base64(png(2, 2)),
    });
    expect(all(result.dom(), 'a:blip')).toHaveLength(1);
    expect(result.paragraphs()).toEqual(['']);
  });
});

test.each(['Nein', 'FALSCH', 'N'])('%j ticks no kind of checkbox', async (a) => {
  const box = control('a', '<w14:checkbox><w14:checked w14:val="1"/></w14:checkbox>');
  const result = await fill(p(checkbox('a')) + p(box) + p(field('a.cb()')), { a });
  expect(settings(result, 'w:checked')).toEqual(['0']);
  expect(result.paragraphs().slice(1)).toEqual(['☐', '☐']);
});

test('a date control warns of a value that is no date', async () => {
  const date = control('a', '<w:date><w:dateFormat w:val="yyyy"/><w:lid w:val="x-none"/></w:date>');
  const result = await fill(p(date), { a: 'soon' });
  expect([result.paragraphs(), result.codes]).toEqual([['soon'], ['NOT_A_DATE']]);
});

test.each([
  ['a.lst("price")', []],
  ['a.lst("col0").rmp()', []],
  ['a.lsttitle()', []],
  ['a.lst("col1")', [/^COLUMN_NOT_FOUND .*paragraph 1.*"col1".*only price/]],
  ['b.lsttxt()', [/^OPTION_NOT_FOUND .*options of "b"/]],
])('checkOptions of %s gives %s', async (expression, problems) => {
  const { template } = await fill(p(field(expression)), {});
  const options = [{ value: 1 }, { value: 2, columns: { price: 5 } }];
  const found = template.checkOptions({ a: { options }, b: {} });
  expect(found.map(({ code, message }) => `${code} ${message}`)).toEqual(
    problems.map((pattern) => expect.stringMatching(pattern)),
  );
});
