import { fileTooLarge } from '../checks.js';
import { invalid, quote } from '../errors.js';
import type { UploadInfo, UploadLimits, UploadSession } from '../types.js';
import { assertUnread, bodyTooLarge, collect, textDecoder } from './body.js';
import { type Part, readParts } from './multipart.js';

const MAX_METADATA_BYTES = 16 * 1024;
const MAX_PARTS = 32;
/** Room for the metadata and the multipart framing around a file of the largest size. */
const ENVELOPE_BYTES = 64 * 1024;

type Values = Pick<URLSearchParams, 'get'>;

export function required(values: Values, name: string): string {
  const value = values.get(name);
  if (value === null) throw invalid(`${name} is missing.`);
  return value;
}

/** The time, field and slot that adding and removing both take. */
export function placeOf(values: Values): { time: number; fieldName: string; slot?: number } {
  const toNumber = (text: string) => (text.trim() === '' ? Number.NaN : Number(text));
  const slot = values.get('slot');
  return {
    time: toNumber(required(values, 'time')),
    fieldName: required(values, 'fieldName'),
    slot: slot === null ? undefined : toNumber(slot),
  };
}

/** Ends only once the request has, so that nothing is stored from one that is then refused. */
async function* lastPart(file: Part, rest: AsyncIterator<Part>): AsyncGenerator<Uint8Array> {
  yield* file.data;
  if (!(await rest.next()).done) throw invalid('The part "file" must be the last one.');
}

/** Streams the part named `file` into the session, described by the parts before it. */
export async function addFromRequest(
  request: Request,
  session: UploadSession,
  limits: UploadLimits,
): Promise<UploadInfo | undefined> {
  assertUnread(request);
  const values = new URLSearchParams();
  const decode = textDecoder();
  let metadataBytes = 0;
  const countMetadata = (bytes: number) => {
    metadataBytes += bytes;
    if (metadataBytes > MAX_METADATA_BYTES)
      throw bodyTooLarge('The text before the part "file"', MAX_METADATA_BYTES);
  };
  const parts = readParts(
    request,
    {
      bytes: limits.maxFileBytes + ENVELOPE_BYTES,
      error: () =>
        fileTooLarge('The file', limits.maxFileBytes, values.get('fieldName') ?? undefined),
    },
    MAX_PARTS,
  );
  for await (const part of parts) {
    if (part.name !== 'file') {
      const bytes = await collect(part.data, countMetadata);
      values.append(
        part.name,
        decode(bytes, () => `The part ${quote(part.name)}`),
      );
      continue;
    }
    const missing = ['time', 'id', 'fieldName', 'md5'].filter((name) => !values.has(name));
    if (missing.length > 0) throw invalid(`Send ${missing.join(', ')} before the part "file".`);
    return await session.add({
      ...placeOf(values),
      id: required(values, 'id'),
      md5: required(values, 'md5'),
      fileName: values.get('fileName') ?? part.fileName ?? '',
      contentType: values.get('contentType') ?? part.contentType,
      data: lastPart(part, parts),
    });
  }
  throw invalid('The request has no part "file".');
}
