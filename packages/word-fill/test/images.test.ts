import { once } from 'node:events';
import { createServer } from 'node:http';
import { describe, expect, onTestFinished, test } from 'vitest';
import { field, merge, p, row, section, table, textBox } from './support/build.js';
import { base64, dataUrl, gif, jpeg, png } from './support/pictures.js';
import { all, fill } from './support/read.js';

const sizes = (result) =>
  all(result.dom(), 'pic:spPr').map((shape) =>
    ['cx', 'cy'].map((side) => Math.round(all(shape, 'a:ext')[0].getAttribute(side) / 9525)),
  );
const media = (result) => Object.keys(result.files).filter((name) => name.includes('media/'));

describe('sizes', () => {
  test.each([
    ['', [40, 20]],
    ['"100"|"100"', [100, 100]],
    ['"100"', [100, 50]],
    ['|"100"', [200, 100]],
    ['900', [900, 450]],
  ])('b64img(%s)', async (size, expected) => {
    expect(sizes(await fill(p(field(`a.b64img(${size})`)), { a: base64(png(40, 20)) }))).toEqual([
      expected,
    ]);
  });

  test('without one, a picture fits its section, cell or text box', async () => {
    const picture = field('a.b64img()');
    const body =
      p(`<w:pPr>${section(7380)}</w:pPr>`, picture) +
      table(row(picture)) +
      p(picture, textBox(p(picture)));
    const result = await fill(body, { a: base64(png(2000, 10)) });
    expect(sizes(result).map(([width]) => width)).toEqual([300, 186, 602, 181, 181]);
    expect(media(result)).toHaveLength(1);
  });

  test('a photo taken upright is turned, and sized as it is seen', async () => {
    const result = await fill(p(field('a.b64img(100)')), { a: base64(jpeg(6)) });
    expect(sizes(result)).toEqual([[200, 100]]);
    expect(result.xml()).toContain('rot="5400000"');
    expect(Buffer.from(result.files[media(result)[0]])).toEqual(jpeg(1));
  });
});

test('formats are recognised by content, in the body and in headers', async () => {
  const a = [
    dataUrl(gif()),
    base64(jpeg()).replace(/.{40}/g, '$&\r\n'),
    base64(png(9, 9)).replaceAll('+', ' '),
  ];
  const result = await fill(
    p(field('a.b64img()'), textBox(p())),
    { a, b: dataUrl(png(3, 3)) },
    { strict: true, parts: { header: p(field('b.image()')) } },
  );
  expect(media(result).map((name) => name.split('.')[1])).toEqual(['gif', 'jpeg', 'png', 'png']);
  expect(result.xml('[Content_Types].xml')).toContain('ContentType="image/gif"');
  expect(all(result.dom('word/header.xml'), 'a:blip')).toHaveLength(1);
});

test.each([
  [base64(Buffer.from('<svg/>')), 'not a PNG, JPEG or GIF'],
  [base64(png(9, 9).subarray(0, 40)), 'cut short'],
  [base64(jpeg().subarray(0, 60)), 'cut short'],
  [base64(Buffer.concat([png(1, 1), Buffer.alloc(2000)])), 'larger than 1,000 bytes'],
])('a bad picture is a warning, or an error under strict (%#)', async (a, reason) => {
  const body = p(field('a.b64img()'));
  const images = { maxBytes: 1000 };
  expect((await fill(body, { a }, { images })).warnings).toEqual([
    { code: 'IMAGE_FAILED', message: expect.stringContaining(reason) },
  ]);
  await expect(fill(body, { a }, { images, strict: true })).rejects.toMatchObject({
    code: 'IMAGE_FAILED',
  });
});

describe('downloads', () => {
  /** A server of our own on loopback. Every address in these tests leads to it. */
  async function serve() {
    const requests = [];
    const server = createServer(({ url }, response) => {
      requests.push(url);
      const [path, to] = url.split('?');
      if (path === '/redirect') response.writeHead(302, { location: to ?? url }).end();
      else if (path === '/missing') response.writeHead(404).end();
      else if (path === '/slow') response.write('x');
      else if (path === '/large') response.write(Buffer.alloc(5000));
      else response.writeHead(200, { 'content-type': 'text/plain' }).end(png(4, 2));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => {
      server.closeAllConnections();
      server.close();
    });
    const { port } = server.address();
    return { server, requests, port, origin: `http://pictures.test:${port}` };
  }
  const resolveTo = (addressOf) => (name, options, done) => {
    const answer = addressOf(name);
    return options.all ? done(null, [answer]) : done(null, answer.address, answer.family);
  };
  const lookup = resolveTo(() => ({ address: '127.0.0.1', family: 4 }));
  const allowed = { lookup, allowAddresses: ['127.0.0.1'] };
  const body = p(field('a.image()'));

  test('fetch each address once, follow redirects, and serve HTML too', async () => {
    const { origin, requests } = await serve();
    const a = `${origin}/redirect?/photo`;
    const result = await fill(
      body + p(merge('b')),
      { a, b: `<img src="${a}" width=8>` },
      { images: allowed, strict: true },
    );
    expect(sizes(result)).toEqual([
      [4, 2],
      [8, 4],
    ]);
    expect(requests).toEqual(['/redirect?/photo', '/photo']);
  });

  test.each([
    'http://pictures.test',
    'https://pictures.test',
    'http://127.0.0.1',
    'http://0x7f.1',
    'http://[::ffff:127.0.0.1]',
  ])('refuse loopback as %s', async (host) => {
    const { port, requests } = await serve();
    const result = await fill(body, { a: `${host}:${port}/photo` }, { images: { lookup } });
    expect(result.warnings[0].message).toContain('private or local');
    expect(requests).toEqual([]);
  });

  test('check the address again after a redirect', async () => {
    const { origin, port, requests } = await serve();
    // The same server, under an address that is not on the allowed list.
    const mapped = { address: '::ffff:127.0.0.1', family: 6 };
    const images = {
      ...allowed,
      lookup: resolveTo((name) =>
        name === 'inner.test' ? mapped : { address: '127.0.0.1', family: 4 },
      ),
    };
    const result = await fill(
      body,
      { a: `${origin}/redirect?http://inner.test:${port}/photo` },
      { images },
    );
    expect(result.warnings[0].message).toContain('private or local');
    expect(requests).toHaveLength(1);
  });

  test.each([
    ['/missing', {}, 'status 404'],
    ['/redirect', {}, 'more than 5 times'],
    ['/redirect?file:///photo.png', {}, 'only http and https'],
    ['/large', { maxBytes: 1000 }, 'larger than 1,000 bytes'],
    ['/slow', { timeoutMs: 50 }, 'longer than 50 ms'],
    ['/photo', { maxDownloads: 0 }, 'only 0 images'],
  ])('%s with %j fails', async (path, limits, reason) => {
    const { origin } = await serve();
    const result = await fill(body, { a: origin + path }, { images: { ...allowed, ...limits } });
    expect(result.warnings).toEqual([
      { code: 'IMAGE_FAILED', message: expect.stringContaining(reason) },
    ]);
  });

  test('are not made for a removed paragraph', async () => {
    const { origin, requests } = await serve();
    await fill(
      p(field('a.image()'), field('b.rmp()')),
      { a: `${origin}/photo` },
      { images: allowed },
    );
    expect(requests).toEqual([]);
  });

  test('stop with the signal', async () => {
    const { origin, server } = await serve();
    const controller = new AbortController();
    server.on('request', () => controller.abort(new Error('enough')));
    await expect(
      fill(body, { a: `${origin}/slow` }, { images: allowed, signal: controller.signal }),
    ).rejects.toThrow('enough');
  });

  test('can be left to a loader of your own', async () => {
    const load = async (url) => png(url.length, 1);
    expect(sizes(await fill(body, { a: 'logo.png' }, { images: { load } }))).toEqual([[8, 1]]);
  });
});
