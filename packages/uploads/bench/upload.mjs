import assert from 'node:assert/strict';
import { fork } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { interleave, report } from '@formstage/bench';

const BOUNDARY = '----WebKitFormBoundary7MA4YWxkTrZu0gW1';
const file = Array(1024).fill(randomBytes(2 ** 20));
const md5 = file.reduce((hash, chunk) => hash.update(chunk), createHash('md5')).digest('hex');
const directory = await mkdtemp(join(tmpdir(), 'formstage-bench-'));

async function start(kind) {
  const child = fork(new URL('server.mjs', import.meta.url), [kind, directory]);
  const [port] = await once(child, 'message');
  return {
    async call(method, path, chunks = []) {
      const headers = {
        'content-type': `multipart/form-data; boundary=${BOUNDARY}`,
        'content-length': chunks.reduce((sum, chunk) => sum + chunk.length, 0),
      };
      const sending = request({ host: '127.0.0.1', port, method, path, headers, agent: false });
      const [[response]] = await Promise.all([
        once(sending, 'response'),
        pipeline(chunks, sending),
      ]);
      return text(response);
    },
    async stop() {
      child.send('usage');
      const [usage] = await once(child, 'message');
      child.disconnect();
      return usage;
    },
  };
}

const header = (name) => `--${BOUNDARY}\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n`;
const fields = Object.entries({ time: 1, id: 'a', fieldName: 'video', md5 });
const multipart = [
  `${fields.map(([name, value]) => `${header(name)}${value}\r\n`).join('')}${header('file')}`,
  ...file,
  `\r\n--${BOUNDARY}--\r\n`,
];

try {
  const [bare, ours] = await Promise.all([start('bare'), start('uploads')]);
  const times = await interleave(
    {
      async bare() {
        assert.equal(await bare.call('POST', '/', file), md5);
        await rm(join(directory, 'bare'));
      },
      async ours() {
        const path = `/sessions/${JSON.parse(await ours.call('POST', '/sessions')).sessionId}`;
        assert.equal(JSON.parse(await ours.call('POST', `${path}/files`, multipart)).file.md5, md5);
        await ours.call('DELETE', path);
      },
    },
    { rounds: 5 },
  );
  const [bareUsage, ourUsage] = await Promise.all([bare.stop(), ours.stop()]);
  const speed = (ms) => `${Math.round(2 ** 30 / 1e3 / ms)} MB/s`;
  const megabytes = ({ addedBytes }) => `${Math.round(addedBytes / 1e6)} MB`;
  const ratio = times.bare / times.ours;
  report({
    title: 'uploads',
    method:
      '1 GiB of random bytes goes over loopback to a server in its own process, and is deleted again. ' +
      'Ours is a multipart request through `toNodeListener` and the handler. The bare stream is a ' +
      'raw body piped from `node:http` through MD5 to a file. Memory is the peak resident size over ' +
      'six uploads, less that of the idle server.',
    rows: [
      {
        measure: 'Speed, against the bare stream',
        result: `${Math.round(ratio * 100)}% (${speed(times.ours)} against ${speed(times.bare)})`,
        target: '70% or more',
        met: ratio >= 0.7,
      },
      {
        measure: 'Memory added',
        result: `${megabytes(ourUsage)} (bare stream: ${megabytes(bareUsage)})`,
        target: 'under 100 MB',
        met: ourUsage.addedBytes < 100e6,
      },
      {
        measure: "The server's CPU time, against the bare stream",
        result: `${(ourUsage.cpuUs / bareUsage.cpuUs).toFixed(2)}×`,
      },
    ],
  });
} finally {
  await rm(directory, { recursive: true, force: true });
}
