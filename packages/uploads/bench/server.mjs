// One contender's server, in a process of its own so that its peak memory is its alone.
import { createHash } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { createUploadHandler, createUploadManager } from '../dist/index.js';
import { toNodeListener } from '../dist/node.js';

const [kind, directory] = process.argv.slice(2);

async function bare(request, response) {
  const hash = createHash('md5');
  request.on('data', (chunk) => hash.update(chunk));
  // The same write buffer as the package has, so that the comparison is fair.
  await pipeline(request, createWriteStream(join(directory, 'bare'), { highWaterMark: 2 ** 20 }));
  response.end(hash.digest('hex'));
}

const manager = createUploadManager({ directory, maxFileBytes: Infinity });
const listener = kind === 'bare' ? bare : toNodeListener(createUploadHandler({ manager }));
const server = createServer(listener).listen(0, '127.0.0.1', () => {
  const idleBytes = process.memoryUsage.rss();
  process.on('message', () => {
    const { maxRSS, userCPUTime, systemCPUTime } = process.resourceUsage();
    process.send({ addedBytes: maxRSS * 1024 - idleBytes, cpuUs: userCPUTime + systemCPUTime });
  });
  process.on('disconnect', () => process.exit());
  process.send(server.address().port);
});
