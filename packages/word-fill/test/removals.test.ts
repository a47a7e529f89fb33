import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bookmarkEnd,
  bookmarkStart,
  cell,
  code,
  control,
  field,
  mark,
  merge,
  p,
  row,
  section,
  table,
  textBox,
} from './support/build.js';
import { base64, png } from './support/pictures.js';
import { all, fill } from './support/read.js';

const rmp = field('a.rmp()');
const rmr = field('a.rmr()');
const top = (content) => cell(content, '<w:vMerge w:val="restart"/>');
const below = cell(p(), '<w:vMerge/>');
const merges = (result) =>
  all(result.dom(), 'w:vMerge').map((each) => each.getAttribute('w:val') || 'continue');

describe('rmp', () => {
  test('removes the paragraph of an empty value, and shows any other', async () => {
    const body = p('one') + p('Phone: ', rmp, field('absent')) + p('three');
    expect((await fill(body, { a: '' }, { strict: true })).paragraphs()).toEqual(['one', 'three']);
    expect((await fill(body, { a: '5' })).paragraphs()).toEqual(['one', 'Phone: 5', 'three']);
  });

  test('leaves a paragraph in a cell, header, text box and body', async () => {
    const inner = table(row('inner'));
    const result = await fill(
      table(row(rmp, inner + p(rmp), textBox(p(rmp)))) + p(rmp),
      {},
      { parts: { header: p(rmp) } },
    );
    expect(result.paragraphs().join('')).toBe('inner');
    expect(result.paragraphs('word/header.xml')).toEqual(['']);
  });

  test('in a text box leaves the paragraph that holds the box', async () => {
    const result = await fill(p('anchor', textBox(p(rmp) + p('stays'))), {});
    expect(result.paragraphs()).toEqual(['anchor', 'stays', 'stays']);
  });

  test('keeps the section that the paragraph ended', async () => {
    const result = await fill(
      p('one') + p(`<w:pPr>${section(8000)}</w:pPr>`, 'gone', rmp) + p('two'),
      {},
    );
    expect(result.xml()).toContain(section(8000));
    expect(result.paragraphs()).toEqual(['one', '', 'two']);
  });

  test('keeps the half of a bookmark or field whose other half stays', async () => {
    const result = await fill(
      p(
        bookmarkStart(1),
        bookmarkStart(2),
        bookmarkEnd(2),
        mark('begin'),
        code('TOC'),
        mark('separate'),
        'gone',
        rmp,
      ) + p('entry', mark('end'), bookmarkEnd(1)),
      {},
    );
    expect(all(result.dom(), 'w:bookmarkStart')).toHaveLength(1);
    expect(result.xml()).toContain('TOC');
    expect(result.paragraphs()).toEqual(['', 'entry']);
  });

  test('does not let two tables grow together', async () => {
    const result = await fill(table(row('1')) + p('gone', rmp) + table(row('2')) + p(), {});
    expect(result.xml()).not.toContain('</w:tbl><w:tbl>');
    expect(result.xml()).not.toContain('gone');
  });

  test('takes the text of its footnotes along', async () => {
    const reference = (id) => `<w:r><w:footnoteReference w:id="${id}"/></w:r>`;
    const note = (id, ...content) => `<w:footnote w:id="${id}">${p(...content)}</w:footnote>`;
    const body = p(rmp, reference(1)) + p('kept', reference(2));
    for (const second of ['two', field('b')]) {
      const result = await fill(
        body,
        { b: 'two' },
        { parts: { footnotes: note(1, 'one') + note(2, second) } },
      );
      expect(result.paragraphs('word/footnotes.xml')).toEqual(['two']);
    }
  });
});

describe('rmr, rmt and rmtp', () => {
  test.each([
    ['a.rmr("x")', 'x', ['before', 'head', 'after', 'last']],
    ['a.rmr("x")', 'y', ['before', 'head', 'y', 'after', 'last']],
    ['a.rmt("y")', 'y', ['before', 'after', 'last']],
    ['a.rmtp("y")', 'y', ['before', 'last']],
    ['a.rmtp("y")', 'n', ['before', 'head', 'n', 'after', 'last']],
  ])('%s of %j', async (text, a, expected) => {
    const body = p('before') + table(row('head'), row(field(text))) + p('after') + p('last');
    expect((await fill(body, { a })).paragraphs()).toEqual(expected);
  });

  test('a table goes with its last row', async () => {
    const result = await fill(table(row(rmr), row(rmr)) + p('after'), {});
    expect(result.xml()).not.toContain('<w:tbl>');
    expect(result.paragraphs()).toEqual(['after']);
  });

  test.each(['a.rmr()', 'a.rmt()', 'a.rmtp()'])(
    '%s in a nested table spares the outer one',
    async (text) => {
      const inner = table(row(field(text))) + p();
      expect((await fill(table(row(inner, 'outer')) + p(), {})).rows()).toEqual([['', 'outer']]);
    },
  );

  test('a vertically merged cell moves down to the first row that stays', async () => {
    const rows = [row(top('label'), rmr), row(below, rmr), row(below, '3'), row(below, '4')];
    const result = await fill(table(...rows) + p(), {});
    expect(result.rows()).toEqual([
      ['label', '3'],
      ['', '4'],
    ]);
    expect(merges(result)).toEqual(['restart', 'continue']);
  });

  test('outside a table they are reported, and remove nothing', async () => {
    const result = await fill(p('text', rmr) + table(row(field('b'))) + p(), { b: 'B' });
    expect(result.paragraphs()).toEqual(['text', 'B', '']);
    expect(result.codes).toEqual(['MISPLACED_FIELD']);
  });
});

describe('row', () => {
  const body =
    table(
      row('Name', 'Age'),
      row(field('name.row()'), p(field('age'), field(' ([%age%], [%club%])'))),
    ) + p(field('age'));

  test('repeats its row, the other fields following by index', async () => {
    const result = await fill(
      body,
      { name: ['Kim', 'Lou', 'Max'], age: [7, 9], club: 'Otters' },
      { strict: true },
    );
    expect(result.rows().slice(1)).toEqual([
      ['Kim', '7 (7, Otters)'],
      ['Lou', '9 (9, Otters)'],
      ['Max', ' (, Otters)'],
    ]);
    expect(result.paragraphs().at(-1)).toBe('7,9');
  });

  test.each([
    [[], 1],
    [undefined, 1],
    ['', 1],
    ['Kim', 2],
  ])('of %j leaves %i rows', async (name, count) => {
    const result = await fill(body, { name, age: '', club: '' }, { strict: true });
    expect(result.rows()).toHaveLength(count);
  });

  test('works with other functions, each copy by itself', async () => {
    const result = await fill(table(row(field('a.row().rep(1#one)'), field('b.rmr(no)'))) + p(), {
      a: [2, 1, 3],
      b: ['no', 'x', 'y'],
    });
    expect(result.rows()).toEqual([
      ['one', 'x'],
      ['3', 'y'],
    ]);
  });

  test('nests, for a list of lists', async () => {
    const inner = table(row(field('item.row()'))) + p();
    const result = await fill(table(row(field('order.row()'), inner)) + p(), {
      order: ['A', 'B'],
      item: [['1', '2'], ['3']],
    });
    expect(result.paragraphs().filter(Boolean)).toEqual([...'A12B3']);
  });

  test('repeats no id, and stretches a merged label', async () => {
    const content = p(
      bookmarkStart(1),
      field('a.row().b64img()'),
      bookmarkEnd(1),
      textBox(p('box')),
      control('t', '<w:id w:val="7"/>'),
    );
    const picture = base64(png(2, 2));
    const result = await fill(table(row(top('label'), content), row(below, 'sum')) + p(), {
      a: [picture, picture],
    });
    expect(all(result.dom(), 'wp:docPr')).toHaveLength(4);
    expect(all(result.dom(), 'w:id')).toHaveLength(1);
    expect(merges(result)).toEqual(['restart', 'continue', 'continue']);
  });
});

test('any mix of removals, repetitions and HTML leaves a sound structure', async () => {
  const inline = fc.constantFrom(
    'text',
    rmp,
    rmr,
    field('b.rmt()'),
    field('c.rmtp()'),
    field('d.row()'),
    merge('html'),
  );
  const { blocks } = fc.letrec((tie) => ({
    paragraph: fc.array(inline, { maxLength: 2 }).map((items) => p(...items)),
    row: fc.array(tie('blocks'), { minLength: 1, maxLength: 2 }).map((cells) => row(...cells)),
    table: fc.array(tie('row'), { minLength: 1, maxLength: 2 }).map((rows) => table(...rows)),
    block: fc.oneof({ maxDepth: 2 }, tie('paragraph'), tie('table')),
    blocks: fc
      .tuple(fc.array(tie('block'), { maxLength: 2 }), tie('paragraph'))
      .map((each) => each.flat().join('')),
  }));
  const flag = fc.constantFrom('', 'x');
  const html = fc.constantFrom('<table><tr><td>1</table>', '<h1>a</h1>b', '<ul><li>a</ul>', '');
  const values = fc.record({
    a: flag,
    b: flag,
    c: flag,
    d: fc.array(flag, { maxLength: 2 }),
    html,
  });
  await fc.assert(
    fc.asyncProperty(blocks, values, async (body, form) => {
      const result = await fill(p(bookmarkStart(1), rmp) + body + p(bookmarkEnd(1)), form);
      expect(result.xml()).not.toContain('fldChar');
    }),
    { numRuns: 60 },
  );
});
