import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSubmission } from '../src/index.js';
import { dataFilesIn, entriesIn, md5, newManager, newSession, textOf, upload } from './support.js';

const URLENCODED = 'application/x-www-form-urlencoded';
const JSON_TYPE = 'application/json';
const MULTIPART = 'multipart/form-data; boundary=B';

const post = (body, type, headers = {}) =>
  new Request('http://localhost/submit', {
    method: 'POST',
    body,
    duplex: 'half',
    headers: type ? { 'content-type': type, ...headers } : {},
  });
const part = (name, value, more = '') =>
  `--B\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${value}\r\n`;

function formData(entries) {
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return body;
}

const encodings = {
  urlencoded: (entries) => post(new URLSearchParams(entries)),
  multipart: (entries) => post(formData(entries)),
  JSON: (entries) =>
    post(
      `{${entries.map((pair) => pair.map((text) => JSON.stringify(text)).join(':'))}}`,
      JSON_TYPE,
    ),
};

describe.each(Object.keys(encodings))('%s', (name) => {
  const encode = encodings[name];

  test('keeps order and repeats, merges what is named, and can be read again after the release', async () => {
    const { manager, session, directory } = await newSession();
    await session.add(upload('one'));
    await session.add(upload('two', 1, { slot: 1 }));
    await session.add(upload('cleared', 1, { fieldName: 'photo' }));
    const fields = [
      ['child', 'Kim'],
      ['2', ''],
      ['名', '李 & "+%22"'],
      ['child', 'Lou'],
      ['__proto__', 'x'],
    ];
    const entries = [
      ['formstage-upload:cv', 'two'],
      ...fields,
      ['formstage-upload:photo', ''],
      ['formstage-upload:cv', 'one'],
      ['formstage-upload:cv', 'two'],
      ['formstage-upload-session', session.id],
    ];
    const form = await readSubmission(encode(entries), { manager });
    expect(form.fields).toEqual(fields);
    await form.discard();
    expect(await Promise.all((await form.files()).map(textOf))).toEqual(['two', 'one']);
    await form.release();
    expect(entriesIn(directory)).toEqual([]);

    const again = await readSubmission(encode(entries), { manager });
    const uploads = ['two', 'one'].map((id) => ({ fieldName: 'cv', id }));
    expect(again).toMatchObject({ fields, sessionId: session.id, uploads });
    await expect(again.files()).rejects.toMatchObject({
      code: 'UPLOAD_NOT_FOUND',
      fieldName: 'cv',
      status: 410,
    });
    await again.release();
  });

  test.each([
    ['TOO_MANY_FIELDS', { maxFields: 2 }],
    ['BODY_TOO_LARGE', { maxBodyBytes: 20 }],
    ['BODY_TOO_LARGE', { maxTextBytes: 20 }],
  ])('gives %s for %j', async (code, limits) => {
    const entries = Array(3).fill(['name', 'value']);
    await expect(readSubmission(encode(entries), limits)).rejects.toMatchObject({
      code,
      status: 413,
    });
    expect((await readSubmission(encode(entries), { maxFields: 3 })).fields).toEqual(entries);
  });

  test('does not pass over an upload id when there is no manager or no session', async () => {
    for (const options of [{}, newManager()]) {
      const form = await readSubmission(encode([['formstage-upload:cv', 'a']]), {
        manager: options.manager,
      });
      await expect(form.files()).rejects.toMatchObject({
        code: 'UPLOAD_NOT_FOUND',
        fieldName: 'cv',
      });
    }
  });

  test('any text arrives as sent', () => {
    const text = fc.string({
      unit: fc.oneof(
        fc.constantFrom(...'"&=+[]{},: \ufeff'),
        fc.string({ unit: 'grapheme', minLength: 1, maxLength: 1 }),
      ),
    });
    return fc.assert(
      fc.asyncProperty(
        fc.array(
          fc.tuple(
            text.map((key) => `n${key.replaceAll('\\', '')}`),
            text,
          ),
          { minLength: 1 },
        ),
        async (entries) => {
          expect((await readSubmission(encode(entries))).fields).toEqual(entries);
        },
      ),
    );
  });
});

test.each([true, false])('plain files are kept, with a manager: %s', async (hasManager) => {
  const { manager, directory } = newManager();
  const body = [
    part('docs', 'one', '; filename="简历 %22a%22.txt"\r\nContent-Type: text/plain'),
    part('none', '', '; filename=""\r\nContent-Type: application/octet-stream'),
    part('docs', '', '; filename="../empty.bin"\r\nContent-Type: application/octet-stream'),
    part('raw', 'nameless', '; filename=""'),
    '--B--\r\n',
  ];
  const form = await readSubmission(post(body.join(''), MULTIPART), hasManager ? { manager } : {});
  const files = await form.files();
  expect(form).toMatchObject({ fields: [], plainFiles: files });
  expect(files).toMatchObject([
    {
      fieldName: 'docs',
      fileName: '简历 "a".txt',
      contentType: 'text/plain',
      size: 3,
      md5: md5('one'),
    },
    { fieldName: 'docs', fileName: '../empty.bin', size: 0 },
    { fieldName: 'raw', fileName: '', size: 8 },
  ]);
  expect(await Promise.all(files.map(textOf))).toEqual(['one', '', 'nameless']);
  expect(await new Response(files[0].stream()).text()).toBe('one');
  if (!hasManager) return;
  expect(dataFilesIn(directory)).toHaveLength(3);
  await form.discard();
  expect(entriesIn(directory)).toEqual([]);
});

test('plain files and earlier uploads come in the order of the form', async () => {
  const { manager, session, directory } = await newSession();
  await session.add(upload('b'));
  const entries = [
    ['cv', new File(['a'], 'a')],
    ['formstage-upload:cv', 'b'],
    ['cv', new File(['c'], 'c')],
    ['formstage-upload-session', session.id],
  ];
  const form = await readSubmission(post(formData(entries)), { manager });
  expect(await Promise.all((await form.files()).map(textOf))).toEqual(['a', 'b', 'c']);
  await form.release();
  expect(entriesIn(directory)).toEqual([]);
});

function inChunks(bytes, sizes) {
  return ReadableStream.from(
    (function* () {
      for (let start = 0, turn = 0; start < bytes.length; turn++) {
        const end = start + sizes[turn % sizes.length];
        yield bytes.subarray(start, end);
        start = end;
      }
    })(),
  );
}

const tricky = fc.string({ unit: fc.constantFrom('\r\n', '\r', '-', '--', '\r\n--', 'x', '李') });
const parts = fc.array(fc.record({ isFile: fc.boolean(), value: tricky }), { minLength: 1 });
const sizes = fc.array(fc.integer({ min: 1, max: 200 }), { minLength: 1 });
const bodyOf = (list) =>
  Buffer.from(
    `${list.map(({ isFile, value }, index) => part(index, value, isFile ? '; filename="f"' : '')).join('')}--B--\r\n`,
  );

test('multipart gives the same result wherever the network cuts it into chunks', () =>
  fc.assert(
    fc.asyncProperty(parts, sizes, async (list, sizes) => {
      const form = await readSubmission(post(inChunks(bodyOf(list), sizes), MULTIPART), {
        maxFields: list.length,
      });
      const files = await Promise.all(
        form.plainFiles.map(async (file) => [file.fieldName, await textOf(file)]),
      );
      const expected = (kind) =>
        list.flatMap(({ isFile, value }, index) =>
          isFile === kind ? [[String(index), value]] : [],
        );
      expect({ fields: form.fields, files }).toEqual({
        fields: expected(false),
        files: expected(true),
      });
    }),
    { numRuns: 500 },
  ));

test('damaged multipart ends in a result or a 400, never in a hang or a crash', () => {
  const scrap = fc.constantFrom(
    '',
    '\r\n',
    '\r\n\r\n',
    '\r\n--B',
    '\r\n--B\r\n',
    '\r\n--B--',
    '--',
    '"',
    ';',
    ':',
    '*=',
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(30), scrap), { minLength: 1, maxLength: 4 });
  return fc.assert(
    fc.asyncProperty(parts, sizes, edits, async (list, sizes, edits) => {
      let text = bodyOf(list).toString();
      for (const [position, length, inserted] of edits) {
        const start = position % (text.length + 1);
        text = text.slice(0, start) + inserted + text.slice(start + length);
      }
      const reading = readSubmission(post(inChunks(Buffer.from(text), sizes), MULTIPART));
      expect(
        await reading.then(
          () => 200,
          (error) => error.status ?? error,
        ),
      ).toBeOneOf([200, 400]);
    }),
    { numRuns: 500 },
  );
});

test('multipart that is cut short anywhere is refused', async () => {
  const body = bodyOf([{ value: 'a' }, { isFile: true, value: 'bcd' }, { value: '' }]);
  for (let length = 0; length < body.length - 2; length++) {
    for (const size of [1, 1000]) {
      const request = post(inChunks(body.subarray(0, length), [size]), MULTIPART);
      await expect(readSubmission(request), `${length} bytes`).rejects.toMatchObject({
        code: 'INVALID_INPUT',
      });
    }
  }
});

test.each([
  ['FILE_TOO_LARGE', { maxFileBytes: 100_000 }, {}],
  ['TOO_MANY_FILES', { maxFiles: 1 }, {}],
  ['BODY_TOO_LARGE', {}, { maxBodyBytes: 500_000 }],
])('%s ends an endless body, and leaves nothing', async (code, limits, options) => {
  const { manager, directory } = newManager(limits);
  async function* endless() {
    yield Buffer.from(part('a', 'kept', '; filename="a"') + part('b', '', '; filename="b"'));
    for (;;) yield Buffer.alloc(50_000);
  }
  await expect(
    readSubmission(post(ReadableStream.from(endless()), MULTIPART), { manager, ...options }),
  ).rejects.toMatchObject({ code });
  expect(entriesIn(directory)).toEqual([]);
});

test.each([
  [
    'JSON values',
    '{"a":[1.10,true,null],"b":12345678901234567890,"c":[],"d":-1e+2}',
    JSON_TYPE,
    [
      ['a', '1.10'],
      ['a', 'true'],
      ['a', ''],
      ['b', '12345678901234567890'],
      ['d', '-1e+2'],
    ],
  ],
  ['JSON with a byte-order mark', '\ufeff{"a":"ü"}', JSON_TYPE, [['a', 'ü']]],
  ['JSON in UTF-16', Buffer.from('\ufeff{"a":"ü"}', 'utf16le'), JSON_TYPE, [['a', 'ü']]],
  ['a declared charset', 'a=%FC%80', `${URLENCODED}; charset=windows-1252`, [['a', 'ü€']]],
  [
    'loose urlencoding',
    'a=100%&&b&c=ü=',
    URLENCODED,
    [
      ['a', '100%'],
      ['b', ''],
      ['c', 'ü='],
    ],
  ],
  ['an empty urlencoded form', undefined, URLENCODED, []],
  ['an empty multipart form', '--B--\r\n', MULTIPART, []],
])('reads %s', async (_, body, type, fields) => {
  expect((await readSubmission(post(body, type))).fields).toEqual(fields);
});

test.each([
  [400, /not JSON/, post('{"a":', JSON_TYPE)],
  [400, /object of fields/, post('[]', JSON_TYPE)],
  [400, /"a" must be text/, post('{"a":{"b":1}}', JSON_TYPE)],
  [400, /"a" must be text/, post('{"a":[[1]]}', JSON_TYPE)],
  [400, /"a" is not UTF-8/, post('a=%FC', URLENCODED)],
  [400, /"a" is not UTF-8/, post(Buffer.from(`${part('a', 'ü')}--B--`, 'latin1'), MULTIPART)],
  [400, /boundary/, post('x', 'multipart/form-data')],
  [400, /no name/, post('--B\r\nContent-Disposition: form-data\r\n\r\nx\r\n--B--', MULTIPART)],
  [
    400,
    /two upload sessions/,
    post('formstage-upload-session=a&formstage-upload-session=b', URLENCODED),
  ],
  [413, /limit of 1048576/, post('a', URLENCODED, { 'content-length': '2000000' })],
  [415, /application\/json/, post('a', 'text/plain')],
  [413, /more fields/, post('--B\r\nX: y\r\n\r\nz\r\n'.repeat(1001), MULTIPART)],
  [415, /charset/, post('a', `${URLENCODED}; charset=none`)],
  [415, /Content-Encoding/, post('a', URLENCODED, { 'content-encoding': 'gzip' })],
])('answers %i %s', async (status, message, request) => {
  await expect(readSubmission(request)).rejects.toMatchObject({
    status,
    message: expect.stringMatching(message),
  });
});
