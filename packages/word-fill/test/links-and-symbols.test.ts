import { expect, test } from 'vitest';
import { field, p } from './support/build.js';
import { all, fill } from './support/read.js';

test.each([
  ['https://example.org/?a=1&b="2"', 'https://example.org/?a=1&b=%222%22'],
  ['http://example.org/a b|c%', 'http://example.org/a%20b%7Cc%25'],
  ['mailto:ada@example.org', 'mailto:ada@example.org'],
  ['www.example.org', 'https://www.example.org/'],
  ['ada@example.org', 'mailto:ada@example.org'],
])('url() links %j', async (a, target) => {
  const result = await fill(p(), { a }, { strict: true, parts: { footer: p(field('a.url()')) } });
  const [relationship] = all(result.dom('word/_rels/footer.xml.rels'), 'Relationship');
  expect(relationship.getAttribute('Target')).toBe(target);
  expect(all(result.dom('word/footer.xml'), 'w:hyperlink')[0].textContent).toBe(a);
});

test.each([
  'javascript:alert(1)',
  'file:///a.txt',
  '\\\\server\\share',
  'ms-word:ofe|u|x',
  'no address',
])('url() leaves %j as text', async (a) => {
  const result = await fill(p(field('a.url()')), { a });
  expect(result.xml()).not.toContain('hyperlink');
  expect(result.paragraphs()).toEqual([a]);
  expect(result.codes).toEqual(['LINK_REFUSED']);
});

const options = [
  { value: '1', text: 'Basic', title: 'Basic plan', columns: { price: '5', term: 'year' } },
];

test.each([
  ['a.cb("1")', ['2', '1'], '☒'],
  ['a.cb("1")', '2', '☐'],
  ['a.rep(on|off#x|o).cf()', ['on', 'off'], '☒,☐'],
  ['a.lsttxt()', '1', 'Basic'],
  ['a.lsttitle()', '1', 'Basic plan'],
  ['a.lst("price")', '1', '5'],
  ['a.lst(col1)', '1', 'year'],
  ['a.url()', '', ''],
])('%s of %j shows %j', async (text, a, shown) => {
  const result = await fill(p(field(text)), { a }, { strict: true, fields: { a: { options } } });
  expect(result.paragraphs()).toEqual([shown]);
});

test('cf() writes other Wingdings as symbols, not as letters', async () => {
  const result = await fill(p(field('a.cf()')), { a: 'J' });
  expect(result.xml()).toContain('<w:sym w:font="Wingdings" w:char="F04A"/>');
});
