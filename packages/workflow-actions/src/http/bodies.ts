import { type Escaper, placeholderText } from '@formstage/placeholders';
import { type ActionContext, fillJson, type JsonValue } from '@formstage/workflow';
import { parseJson } from '../parse-json.js';
import { listOf } from '../schemas.js';
import type { HttpResponse } from './request.js';

interface BodySettings {
  json?: JsonValue | undefined;
  form?: Record<string, string> | undefined;
  files?: string | string[] | Record<string, string | string[]> | undefined;
  body?: string | undefined;
}

/** By the name of their part. Without names, each goes by its step or upload field. */
export function filesByPart(files: BodySettings['files']): [string, readonly string[]][] {
  if (typeof files === 'object' && !Array.isArray(files))
    return Object.entries(files).map(([part, names]) => [part, listOf(names)]);
  return listOf(files).map((name) => [name, [name]]);
}

const escapers: [RegExp, Escaper][] = [
  [/json/i, 'json'],
  [/html/i, 'html'],
  [/xml/i, 'xml'],
  [/urlencoded/i, 'url'],
  [/csv/i, 'csv'],
];

export async function encodeBody(
  { json, form, files, body }: BodySettings,
  contentType: string | undefined,
  context: ActionContext,
): Promise<{ type: string; bytes: Uint8Array } | undefined> {
  const { placeholders } = context;
  const text = (type: string, content: string): { type: string; bytes: Uint8Array } => ({
    type: contentType ?? type,
    bytes: Buffer.from(content),
  });
  if (json !== undefined)
    return text('application/json', JSON.stringify(fillJson(json, placeholders)));
  if (body !== undefined) {
    const escaper = escapers.find(([pattern]) => pattern.test(contentType ?? ''))?.[1];
    return text('text/plain; charset=utf-8', placeholders.replaceAll(body, escaper));
  }
  const pairs = Object.entries(form ?? {}).flatMap(([name, written]) =>
    [placeholders.evaluate(written)]
      .flat()
      .map((value): [string, string] => [name, placeholderText(value)]),
  );
  if (files === undefined)
    return form && text('application/x-www-form-urlencoded', String(new URLSearchParams(pairs)));

  const parts = new FormData();
  for (const [name, value] of pairs) parts.append(name, value);
  for (const [part, names] of filesByPart(files)) {
    for (const file of context.filesOf(names))
      parts.append(
        part,
        new Blob([await context.readFile(file)], { type: file.contentType }),
        file.name,
      );
  }
  const encoded = new Response(parts);
  return {
    type: String(encoded.headers.get('content-type')),
    bytes: new Uint8Array(await encoded.arrayBuffer()),
  };
}

/** JSON as its value, other text as text, and null for anything else. */
export function decodeBody({ headers, body }: HttpResponse): JsonValue {
  const type = headers['content-type'] ?? 'text/plain';
  if (!/^text\/|json|[/+]xml|urlencoded|yaml/i.test(type)) return null;
  let text = body.toString().replace(/^\ufeff/, '');
  try {
    const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
    if (charset) text = new TextDecoder(charset).decode(body);
    return /json/i.test(type) ? parseJson(text) : text;
  } catch {
    // Error pages are often not what their header says.
    return text;
  }
}
