import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { field, merge, p, run, section, simpleMerge } from './support/build.js';
import { all, fill } from './support/read.js';

const html = (a, options = {}) => fill(p(merge('a')), { a }, options);
const settings = (node, name) => all(node, name).map((each) => each.getAttribute('w:val'));

test.each([
  ['<p>one</p>\n<p>two<br>lines<br></p>', ['one', 'two\nlines']],
  ['<div> a \n <b> b </b> c </div>', ['a b c']],
  ['<p>a</p><p><br></p><p></p><p>b</p>', ['a', '', 'b']],
  ['<pre>a  b\n\tc</pre>', ['a  b\n\tc']],
  ['<p>a<script>alert(1)</script><style>p{}</style><!-- c --><span hidden>d</span>', ['a']],
  ['<html><head><title>T</title></head><body><p>a &lt;b&gt; &euro;</body></html>', ['a <b> €']],
  ['<b>never <i>closed', ['never closed']],
  ['no tags\nbut lines', ['no tags\nbut lines']],
  ['Tom &amp; Jerry\n1 < 2', ['Tom & Jerry\n1 < 2']],
  ['Ada <ada@example.org>, List<T>', ['Ada <ada@example.org>, List<T>']],
])('%j reads %j', async (a, expected) => {
  expect((await html(a, { strict: true })).paragraphs()).toEqual(expected);
});

test.each([
  ['<strong>x</strong>', '<w:b/>'],
  ['<em>x</em>', '<w:i/>'],
  ['<u>x</u>', '<w:u w:val="single"/>'],
  ['<s>x</s>', '<w:strike/>'],
  ['<sub>x</sub>', '<w:vertAlign w:val="subscript"/>'],
  ['<sup>x</sup>', '<w:vertAlign w:val="superscript"/>'],
  [
    '<span style="font-weight:700;text-decoration:underline">x</span>',
    '<w:b/><w:bCs/><w:u w:val="single"/>',
  ],
  ['<font color=tomato>x</font>', '<w:color w:val="FF6347"/>'],
  ['<span style="COLOR: #0a3">x</span>', '<w:color w:val="00AA33"/>'],
  ['<span style="color:rgb(1, 2, 255)">x</span>', '<w:color w:val="0102FF"/>'],
  ['<span style="color:hsl(120, 100%, 25%)">x</span>', '<w:color w:val="008000"/>'],
  ['<span style="font-size:9pt">x</span>', '<w:sz w:val="18"/>'],
  ['<p align=right>x</p>', '<w:jc w:val="right"/>'],
  ['<div style="text-align:justify"><p>x</p></div>', '<w:jc w:val="both"/>'],
  ['<h2>x</h2>', '<w:outlineLvl w:val="1"/>'],
  ['<a href="https://example.org">x</a>', '<w:hyperlink '],
])('%s gives %s', async (a, xml) => {
  const result = await html(a, { strict: true });
  expect(result.xml()).toContain(xml);
  expect(result.paragraphs()).toEqual(['x']);
});

test("builds on the field's formatting and the template's heading styles", async () => {
  const styles =
    '<w:style w:type="paragraph" w:styleId="berschrift1"><w:name w:val="heading 1"/></w:style>';
  const result = await fill(
    p(merge('a', '<w:sz w:val="18"/>')),
    { a: '<h1>H</h1><i>x</i>' },
    { parts: { styles } },
  );
  expect(result.xml()).toContain(p('<w:pPr><w:pStyle w:val="berschrift1"/></w:pPr>', 'H'));
  expect(result.xml()).toContain(run('x', '<w:i/><w:iCs/><w:sz w:val="18"/>'));
});

describe('within a sentence', () => {
  test.each([
    ['<p>a</p>', ['(a)']],
    ['<p>a</p><p>b</p>', ['(a', 'b)']],
    ['<h1>a</h1>', ['(', 'a', ')']],
    ['<table><tr><td>a</table>', ['(', 'a', ')']],
  ])('%s', async (a, expected) => {
    expect((await fill(p('(', simpleMerge('a'), ')'), { a })).paragraphs()).toEqual(expected);
  });

  test('a section still ends after the last paragraph', async () => {
    const result = await fill(p(`<w:pPr>${section(8000)}</w:pPr>`, merge('a')) + p(), {
      a: '<p>1<p>2',
    });
    expect(result.xml()).toContain(p('1') + p(`<w:pPr>${section(8000)}</w:pPr>`, '2'));
  });

  test('inside a link, blocks become lines', async () => {
    const body = p(`<w:hyperlink w:anchor="top">${merge('a')}</w:hyperlink>`);
    expect((await fill(body, { a: '<p>1<table><tr><td>2<td>3</table>' })).paragraphs()).toEqual([
      '1\n2\n3',
    ]);
  });
});

describe('lists', () => {
  const a =
    '<ol start=3><li>one<ul><li><p>in</p><p>more</p></ul><li>two</ol><ol type=a><li>new</ol>';

  test('have real numbering, and each counts by itself', async () => {
    const result = await html(a);
    expect(result.paragraphs()).toEqual(['one', 'in', 'more', 'two', 'new']);
    expect(settings(result.dom(), 'w:numId')).toEqual([...'1213']);
    expect(settings(result.dom(), 'w:ilvl')).toEqual([...'0100']);
    const numbering = result.dom('word/numbering.xml');
    expect(settings(numbering, 'w:numFmt')).toEqual(['decimal', 'bullet', 'bullet', 'lowerLetter']);
    expect(settings(numbering, 'w:start')[0]).toBe('3');
  });

  test("leave the template's own lists alone", async () => {
    const numbering =
      '<w:abstractNum w:abstractNumId="0"/><w:num w:numId="4"><w:abstractNumId w:val="0"/></w:num>';
    const result = await html(a, { parts: { numbering } });
    expect(settings(result.dom(), 'w:numId')).toEqual([...'5657']);
    expect(result.xml('word/numbering.xml')).not.toMatch(/<w:num .*<w:abstractNum /);
  });
});

test('tables keep their spans, headers and nested tables', async () => {
  const result = await html(
    '<table><thead><tr><th colspan=2>H<th>I<tbody><tr><td rowspan=2>a<td>b<tr><td><table><tr><td>c</table><td>d</table>',
  );
  expect(result.rows()).toEqual([['H', 'I'], ['a', 'b', ''], ['', 'c', 'c', 'd'], ['c']]);
  expect(settings(result.dom(), 'w:gridSpan')).toEqual(['2']);
  expect(all(result.dom(), 'w:vMerge')).toHaveLength(2);
  expect(all(result.dom(), 'w:tblHeader')).toHaveLength(1);
});

test('a refused link and a failed picture leave their text', async () => {
  const result = await html(
    '<a href="javascript:x()">link</a> <img src="data:image/png;base64,AAAA" alt="logo">',
  );
  expect(result.paragraphs()).toEqual(['link logo']);
  expect(result.codes).toEqual(['LINK_REFUSED', 'IMAGE_FAILED']);
});

test('form fields never interpret HTML, and merge fields need not', async () => {
  const a = '<b>x</b>';
  expect((await fill(p(field('a')), { a })).paragraphs()).toEqual([a]);
  expect((await html(a, { html: false })).paragraphs()).toEqual([a]);
});

test.each([
  ['levels', '<div>'.repeat(20_000)],
  ['elements', '<br>'.repeat(50_001)],
  ['attributes', `<p ${Array.from({ length: 20_000 }, (_, index) => `a${index}`).join(' ')}>`],
  ['unclosed tags', `<p><b style="${'color:red;'.repeat(1000)}">${'<p>x'.repeat(1000)}`],
  ['columns', `<table><tr>${'<td>'.repeat(64)}`],
  ['cells', `<table><tr><td colspan=63>${'<tr>'.repeat(2000)}`],
])('past the limit on %s it is shown as text', async (limit, a) => {
  const result = await html(a);
  expect(result.warnings).toEqual([
    { code: 'HTML_TOO_COMPLEX', message: expect.stringContaining(limit) },
  ]);
  expect(result.paragraphs()).toEqual([a]);
});

test('any tag soup keeps its words and leaves a sound structure', async () => {
  const tags = 'p b ul ol li table tr td h1 br hr pre caption'
    .split(' ')
    .flatMap((tag) => [`<${tag}>`, `</${tag}>`]);
  const piece = fc.constantFrom(
    ...tags,
    '<td colspan=3 rowspan=2>',
    '<a href=http://example.org>',
    '</a>',
    ' ',
    'word',
    'word',
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 30, size: 'max' }), async (pieces) => {
      const result = await html(`<b></b>${pieces.join('')}`, { strict: true });
      expect(result.paragraphs().join('').match(/word/g) ?? []).toEqual(
        pieces.filter((each) => each === 'word'),
      );
    }),
    { numRuns: 200 },
  );
});
