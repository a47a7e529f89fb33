import { quote, UploadError } from '../errors.js';
import type { UploadedFile } from '../types.js';
import {
  bodyChunks,
  bodyTooLarge,
  collect,
  mediaTypeOf,
  textDecoder,
  tooManyFields,
} from './body.js';
import { readParts } from './multipart.js';
import type { PlainFiles } from './plain-files.js';
import { jsonFields, urlencodedFields } from './text-fields.js';

type Limits = Readonly<Record<'maxBodyBytes' | 'maxTextBytes' | 'maxFields', number>>;
export type Entry = [name: string, value: string | UploadedFile];

async function multipartEntries(
  request: Request,
  limits: Limits,
  plain: PlainFiles,
): Promise<Entry[]> {
  const { maxBodyBytes, maxTextBytes } = limits;
  const decode = textDecoder(mediaTypeOf(request)?.params.get('charset'));
  let textBytes = 0;
  const countText = (bytes: number) => {
    textBytes += bytes;
    if (textBytes > maxTextBytes) throw bodyTooLarge("The form's text", maxTextBytes);
  };
  const entries: Entry[] = [];
  const limit = { bytes: maxBodyBytes, error: () => bodyTooLarge('The form', maxBodyBytes) };
  for await (const part of readParts(request, limit, limits.maxFields)) {
    const { name, fileName } = part;
    countText(Buffer.byteLength(name + (fileName ?? '')));
    if (fileName) {
      entries.push([name, await plain.keep({ ...part, fileName })]);
    } else if (fileName === undefined && part.contentType !== 'application/octet-stream') {
      const bytes = await collect(part.data, countText);
      entries.push([name, decode(bytes, () => `The field ${quote(name)}`)]);
    } else {
      // An input with no file chosen is sent as an empty part without a file name.
      const chunks = part.data[Symbol.asyncIterator]();
      const first = await chunks.next();
      if (first.done) continue;
      const data = (async function* () {
        yield first.value;
        yield* part.data;
      })();
      entries.push([name, await plain.keep({ ...part, fileName: '', data })]);
    }
  }
  return entries;
}

/** Every value and file of a form, in the order sent. */
export async function readEntries(
  request: Request,
  limits: Limits,
  plain: PlainFiles,
): Promise<Entry[]> {
  const type = mediaTypeOf(request);
  if (type?.essence === 'multipart/form-data') return multipartEntries(request, limits, plain);
  const isJson = /^application\/(?:.+\+)?json$/.test(type?.essence ?? '');
  if (!type || !(isJson || type.essence === 'application/x-www-form-urlencoded')) {
    const message =
      'Send the form as application/x-www-form-urlencoded, multipart/form-data or application/json.';
    throw new UploadError('UNSUPPORTED_MEDIA_TYPE', message);
  }
  const bytes = Math.min(limits.maxBodyBytes, limits.maxTextBytes);
  const body = await collect(
    bodyChunks(request, { bytes, error: () => bodyTooLarge('The form', bytes) }),
  );
  const parse = isJson ? jsonFields : urlencodedFields;
  return Array.from(parse(body, type.params.get('charset')), (field, index) => {
    if (index >= limits.maxFields) throw tooManyFields(limits.maxFields);
    return field;
  });
}
