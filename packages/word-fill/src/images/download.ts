import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { explainRefusal, guardedAgent } from './address-guard.js';
import { type ImageOptions, maxBytesOf, tooLarge } from './options.js';

const MOST_REDIRECTS = 5;
const HEADERS = { accept: 'image/png, image/jpeg, image/gif', 'user-agent': 'Formstage' };

export async function download(
  address: string,
  options: ImageOptions,
  signal: AbortSignal,
): Promise<Buffer> {
  if (!URL.canParse(address)) throw new Error('it is not a web address');
  let url = new URL(address);
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await request(url, options, signal);
    try {
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) return await readBody(response, options);
      if (statusCode < 300 || statusCode > 399 || !headers.location) {
        throw new Error(`the server answered with status ${statusCode}`);
      }
      url = new URL(headers.location, url);
    } finally {
      response.destroy();
    }
  }
  throw new Error(`it redirects more than ${MOST_REDIRECTS} times`);
}

function request(url: URL, options: ImageOptions, signal: AbortSignal): Promise<IncomingMessage> {
  return new Promise((resolve, reject) => {
    const get = url.protocol === 'https:' ? getHttps : getHttp;
    get(url, { agent: guardedAgent(url, options), headers: HEADERS, signal }, resolve).on(
      'error',
      (error) => reject(explainRefusal(error)),
    );
  });
}

async function readBody(response: IncomingMessage, options: ImageOptions): Promise<Buffer> {
  const limit = maxBytesOf(options);
  if (Number(response.headers['content-length']) > limit) throw tooLarge(options);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > limit) throw tooLarge(options);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
