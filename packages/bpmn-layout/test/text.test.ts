import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createBpmnLayouter } from '../src/index.js';

const arial = createBpmnLayouter();
const monospace = createBpmnLayouter({ measureText: (text) => [...text].length });

test.each([
  ['one two  three', 7, ['one two', 'three']],
  [' a\r\n\r\nb\tc ', 7, ['a', '', 'b c']],
  ['e-mail to -5', 4, ['e-', 'mail', 'to', '-5']],
  ['ab abcdefghij c', 4, ['ab', 'abcd', 'efgh', 'ij c']],
  ['Form\u00adular', 6, ['Form-', 'ular']],
  ['Form\u00adular', 8, ['Formular']],
  ['a 10\u00a0kg', 5, ['a', '10\u00a0kg']],
  ['申請書を確認', 4, ['申請書を', '確認']],
  ['申請書を。確認', 4, ['申請書', 'を。確認']],
  ['申請書「確認」', 4, ['申請書', '「確認」']],
  ['PDFを送る', 4, ['PDFを', '送る']],
  ['e\u0301👩‍👩‍👧🇩🇪', 1, ['e\u0301', '👩‍👩‍👧', '🇩🇪']],
  [' \n ', 5, []],
])('%j at width %d', (text, maxWidth, lines) => {
  expect(monospace.layoutText(text, { maxWidth }).value.lines).toEqual(lines);
});

test('widths are those of Arial, and scale with the font', () => {
  const size = (text, options) => arial.layoutText(text, options).boundingBox;
  expect(size('iiii', { fontSize: 100 })).toEqual({ width: 88.8, height: 120 });
  expect(size('WW\nW', { fontSize: 10, lineHeight: 15 })).toEqual({ width: 18.88, height: 30 });
  expect(size('確認').width).toBe(24);
  expect(size('ệ').width).toBe(size('e').width);
});

test('no text is lost, and no line is too wide', () => {
  const unit = fc.constantFrom(...'aW -(。「確é😀\n');
  fc.assert(
    fc.property(
      fc.string({ unit, maxLength: 80, size: 'max' }),
      fc.integer({ min: 15, max: 120 }),
      (text, maxWidth) => {
        const { value, boundingBox } = arial.layoutText(text, { maxWidth });
        expect(value.lines.join('').replaceAll(' ', '')).toBe(text.replace(/\s/g, ''));
        expect(boundingBox.width).toBeLessThanOrEqual(maxWidth + 1e-9);
      },
    ),
    { numRuns: 500 },
  );
});

test.each(['x', 'x ', '確', '-', '('])(
  'the measurer sees a long run of %j only a few times',
  (unit) => {
    let measured = 0;
    const measureText = (text) => {
      measured += text.length;
      return text.length;
    };
    const text = unit.repeat(50_000);
    createBpmnLayouter({ measureText }).layoutText(text, { maxWidth: 1000 });
    expect(measured).toBeLessThan(4 * text.length);
  },
);

test('bad settings, and a measurer that gives NaN, are refused', () => {
  expect(() => arial.layoutText('a', { maxWidth: -1 })).toThrow('maxWidth');
  expect(() => arial.layoutText('a', { fontSize: Number.NaN })).toThrow('fontSize');
  expect(() => arial.layoutText(7)).toThrow('text must be text, but is 7');
  expect(() => createBpmnLayouter({ measureText: () => Number.NaN }).layoutText('a')).toThrow(
    'measureText',
  );
});
