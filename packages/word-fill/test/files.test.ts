import cfb from 'cfb';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileTemplate, WordFillError } from '../src/index.js';
import { docx, docxFiles, field, mark, p, zip } from './support/build.js';
import { open } from './support/read.js';

const MAIN = 'word/document.xml';
const files = docxFiles(p('Größe: ', field('a')));
const good = zip(files);
const withMain = (change) => zip({ ...files, [MAIN]: change(files[MAIN]) });
const mapFiles = (change) => zip(Object.fromEntries(Object.entries(files).map(change)));

function compound(streams) {
  const container = cfb.utils.cfb_new();
  for (const [name, bytes] of Object.entries(streams)) cfb.utils.cfb_add(container, name, bytes);
  return cfb.write(container, { type: 'buffer' });
}
const word97 = (flags) => compound({ WordDocument: Buffer.alloc(9000).fill(flags, 11, 12) });

describe('a template as programs save it', () => {
  test.each([
    ['a byte-order mark', withMain((xml) => `\ufeff${xml}`)],
    [
      'UTF-16',
      withMain((xml) => Buffer.from(`\ufeff${xml.replace('UTF-8', 'UTF-16')}`, 'utf16le')),
    ],
    ['indented XML', withMain((xml) => xml.replaceAll('><', '>\r\n  <'))],
    [
      'single quotes and comments',
      withMain((xml) => xml.replaceAll('"', "'").replace('<w:p>', '<w:p><!-- <a> -->')),
    ],
    [
      'another prefix',
      withMain((xml) => xml.replace(/\bw:/g, 'ns0:').replace('xmlns:w=', 'xmlns:ns0=')),
    ],
    [
      'a default namespace',
      withMain((xml) => xml.replace(/(<\/?)w:/g, '$1').replace(/xmlns:w(="[^"]*")/, '$& xmlns$1')),
    ],
    ['backslashes in paths', mapFiles(([name, xml]) => [name.replaceAll('/', '\\'), xml])],
    [
      'an absolute target',
      mapFiles(([name, xml]) => [name, xml.replace('Target="word', 'Target="/word')]),
    ],
    ['an ArrayBuffer', good.slice().buffer],
  ])('%s', async (_, bytes) => {
    const { bytes: filled } = await (await compileTemplate(bytes)).fill(
      { a: 'Ä' },
      { strict: true },
    );
    expect(open(filled).paragraphs()).toEqual(['Größe: Ä']);
  });

  test.each([
    'application/vnd.openxmlformats-officedocument.wordprocessingml.template.main+xml',
    'application/vnd.ms-word.document.macroEnabled.main+xml',
  ])('%s becomes a plain document', async (type) => {
    const bytes = zip({
      ...files,
      '[Content_Types].xml': files['[Content_Types].xml'].replace(/[^"]*main\+xml/, type),
      'word/_rels/document.xml.rels':
        '<Relationships><Relationship Id="m" Type="x/vbaProject" Target="vbaProject.bin"/></Relationships>',
      'word/vbaProject.bin': 'macros',
    });
    const result = open((await (await compileTemplate(bytes)).fill({})).bytes);
    expect(result.xml('[Content_Types].xml')).toBe(files['[Content_Types].xml']);
    expect(Object.keys(result.files) + result.xml('word/_rels/document.xml.rels')).not.toContain(
      'vba',
    );
  });
});

describe('bad input', () => {
  const understated = Buffer.from(withMain((xml) => xml + ' '.repeat(100_000)));
  understated.writeUInt32LE(100, understated.lastIndexOf(MAIN) - 22);

  test.each([
    ['NOT_A_WORD_FILE', 'empty', new Uint8Array()],
    ['NOT_A_WORD_FILE', 'neither', Buffer.from('Dear Ada')],
    ['NOT_A_WORD_FILE', 'PDF', Buffer.from('%PDF-1.7')],
    ['NOT_A_WORD_FILE', 'bytes of a file', 'letter.docx'],
    ['NOT_A_WORD_FILE', 'no document', zip({ 'a.txt': 'a' })],
    ['NOT_A_WORD_FILE', 'OpenDocument', zip({ 'content.xml': '<a/>' })],
    ['NOT_A_WORD_FILE', 'spreadsheet', withMain(() => '<workbook/>')],
    ['NOT_A_WORD_FILE', 'another Office program', compound({ Workbook: Buffer.alloc(9) })],
    ['TEMPLATE_TRUNCATED', 'cut short', good.subarray(0, good.length - 30)],
    ['TEMPLATE_TRUNCATED', 'cut short', word97(0).subarray(0, 4000)],
    ['TEMPLATE_ENCRYPTED', 'password', compound({ EncryptedPackage: Buffer.alloc(9) })],
    ['TEMPLATE_ENCRYPTED', 'password', word97(1)],
    ['TEMPLATE_IS_RTF', 'RTF', Buffer.from('{\\rtf1\\ansi Dear}')],
    ['TEMPLATE_IS_WORD_97', 'word-fill/office', word97(0)],
    [
      'TEMPLATE_HAS_DTD',
      'DTD',
      withMain((xml) => xml.replace('\n', '<!DOCTYPE a [<!ENTITY b "c">]>')),
    ],
    [
      'TEMPLATE_HAS_DTD',
      'DTD',
      zip({ ...docxFiles(p(), { header: p() }), 'word/header.xml': '<!DOCTYPE a><a/>' }),
    ],
    ['TEMPLATE_DAMAGED', 'broken XML', withMain((xml) => xml.replace('</w:p>', '</w:q>'))],
    ['TEMPLATE_DAMAGED', 'cannot be unpacked', understated],
    ['TEMPLATE_LIMIT', 'maxDepth', docx('<a>'.repeat(100_000))],
    ['TEMPLATE_LIMIT', 'maxDepth', docx(p(mark('begin').repeat(300)))],
  ])('%s: %s (%#)', async (code, words, bytes) => {
    await expect(compileTemplate(bytes)).rejects.toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });

  test.each(['maxUnpackedBytes', 'maxEntries', 'maxDepth', 'maxElements'])(
    '%s can be set',
    async (limit) => {
      await expect(compileTemplate(good, { limits: { [limit]: 3 } })).rejects.toMatchObject({
        code: 'TEMPLATE_LIMIT',
        message: expect.stringContaining(limit),
      });
    },
  );

  test('a file with changed bytes is filled or refused, and never crashes', async () => {
    const change = fc.tuple(fc.nat(), fc.nat(255));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(good, word97(0)),
        fc.array(change, { maxLength: 4 }),
        async (file, changes) => {
          const bytes = Uint8Array.from(file);
          for (const [at, byte] of changes) bytes[at % Math.min(bytes.length, 2000)] = byte;
          const outcome = await compileTemplate(bytes)
            .then((template) => template.fill({ a: 'x' }))
            .catch((error) => error);
          if (outcome instanceof Error) expect(outcome).toBeInstanceOf(WordFillError);
          else expect(outcome.bytes.length).toBeGreaterThan(0);
        },
      ),
      { numRuns: 400 },
    );
  });
});
