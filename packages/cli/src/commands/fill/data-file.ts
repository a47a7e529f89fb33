import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { decodeText } from '@formstage/workflow';
import { CommandError, reasonOf } from '../../errors.js';
import { readInput } from '../../files.js';

const LINE_FEED = 10;
const RETURN = 13;
const CHUNK_BYTES = 64 * 1024;

/** A text file that can be read more than once, in pieces, so that its size does not matter. */
export interface DataFile {
  readonly path: string;
  /** Decoded, with `\n` for every line end. */
  chunks(): AsyncGenerator<string>;
}

export async function openDataFile(path: string): Promise<DataFile> {
  // A pipe can be read only once. `readInput` also words the error for a missing file.
  const isRegular = path !== '-' && (await stat(path).catch(() => undefined))?.isFile();
  const whole = isRegular ? undefined : Buffer.from(await readInput(path));
  async function* bytes(): AsyncGenerator<Buffer> {
    try {
      if (!whole) yield* createReadStream(path);
      else
        for (let at = 0; at < whole.length; at += CHUNK_BYTES)
          yield whole.subarray(at, at + CHUNK_BYTES);
    } catch (cause) {
      throw new CommandError(2, `Cannot read ${path}: ${reasonOf(cause)}.`, { cause });
    }
  }
  return { path, chunks: () => decode(asEightBit(bytes(), path)) };
}

/** Turns UTF-16 into UTF-8, in which a line end is one byte that no other character holds. */
async function* asEightBit(chunks: AsyncIterable<Buffer>, path: string): AsyncGenerator<Buffer> {
  let decoder: InstanceType<typeof TextDecoder> | false | undefined;
  for await (const chunk of chunks) {
    if (decoder === undefined) {
      const mark = chunk.toString('hex', 0, 4);
      if (mark === '504b0304' || mark === 'd0cf11e0') {
        throw new CommandError(2, `${path} is a workbook or another Office file. Save it as CSV.`);
      }
      // With no mark, the zero halves of ASCII characters give it away. One stray zero does not.
      const head = chunk.subarray(0, 400);
      const zero =
        head.filter((byte) => byte === 0).length * 20 > head.length ? head.indexOf(0) : -1;
      if (mark.startsWith('fffe')) decoder = new TextDecoder('utf-16le');
      else if (mark.startsWith('feff')) decoder = new TextDecoder('utf-16be');
      else decoder = zero >= 0 && new TextDecoder(zero % 2 === 1 ? 'utf-16le' : 'utf-16be');
    }
    yield decoder ? Buffer.from(decoder.decode(chunk, { stream: true })) : chunk;
  }
}

/** Cuts after line ends, so that neither a character nor a `\r\n` is split. */
async function* decode(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let held: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(LINE_FEED) + 1 || chunk.subarray(0, -1).lastIndexOf(RETURN) + 1;
    if (end > 0) {
      yield decodeLines(Buffer.concat([...held, chunk.subarray(0, end)]));
      held = [];
    }
    held.push(chunk.subarray(end));
  }
  yield decodeLines(Buffer.concat(held));
}

/** One line pasted from a Windows-1252 file must not garble the UTF-8 lines around it. */
function decodeLines(bytes: Buffer): string {
  if (isUtf8(bytes)) return decodeText(bytes.toString());
  const lines = bytes.toString('latin1').split(/(?<=\n)/);
  return lines.map((line) => decodeText(Buffer.from(line, 'latin1'))).join('');
}

export async function* linesOf(file: DataFile): AsyncGenerator<string> {
  for await (const chunk of file.chunks()) {
    const lines = chunk.split('\n');
    if (lines.at(-1) === '') lines.pop();
    yield* lines;
  }
}

export async function firstOf<T>(items: AsyncIterable<T>, count: number): Promise<T[]> {
  const first: T[] = [];
  for await (const item of items) if (first.push(item) === count) break;
  return first;
}
