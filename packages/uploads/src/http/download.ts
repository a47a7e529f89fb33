import type { UploadedFile } from '../types.js';

/** RFC 6266: the exact name in `filename*`, and a harmless ASCII one for older programs. */
function attachment(fileName: string): string {
  const name = fileName || 'download';
  const fallback = name.replace(/[^\w .,()+-]/gu, '_');
  const encoded = Buffer.from(name)
    .toString('latin1')
    .replace(
      /[^\w.~-]/g,
      (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`,
    );
  return `attachment; filename="${fallback}"; filename*=UTF-8''${encoded}`;
}

/** A visitor's file must never run as a page or a script of this site. */
export function download(file: UploadedFile, { withBody }: { withBody: boolean }): Response {
  const type = /^[\w.+-]+\/[\w.+-]+(?=\s*;|$)/.exec(file.contentType)?.[0];
  const isSafe = type !== undefined && !/script|css/i.test(type);
  return new Response(withBody ? file.stream() : null, {
    headers: {
      'content-type': isSafe ? type : 'application/octet-stream',
      'content-length': String(file.size),
      'content-disposition': attachment(file.fileName),
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    },
  });
}
