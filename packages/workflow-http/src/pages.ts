import type { StoredFile } from '@formstage/workflow';
import { html, raw } from 'hono/html';

const style = `
  :root { color-scheme: light dark; font: 1.05rem/1.55 system-ui, sans-serif }
  main { max-width: 34rem; margin: 18vh auto 0; padding: 0 1.5rem }
  h1 { font-size: 1.7rem; margin: 0 0 .5rem }
  button { font: inherit; padding: .6rem 1.6rem; border: 0; border-radius: .4rem; background: #1b3a5c; color: #fff; cursor: pointer }`;

/** Scripts come from the site's own files only, so that no value can become one. */
export function htmlResponse(page: string, status: number): Response {
  const headers = {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy':
      "script-src 'self'; object-src 'none'; base-uri 'none'; frame-ancestors 'self'",
  };
  return new Response([204, 205, 304].includes(status) ? null : page, { status, headers });
}

interface Page {
  language: string;
  title: string;
  text: string;
  /** Posts to the page's own address. */
  button?: string;
}

export function simplePage({ language, title, text, button }: Page, status = 200): Response {
  const page = html`<!doctype html>
<html lang="${language}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex">
<title>${title}</title>
<style>${raw(style)}</style>
<main><h1>${title}</h1><p>${text}</p>${button && html`<form method="post"><button>${button}</button></form>`}</main>
</html>`;
  return htmlResponse(String(page), status);
}

/** An upload may claim any type, and a browser runs the scripts in HTML or SVG. */
const safeToShow = /^(?:application\/pdf|image\/(?:png|jpeg|gif|webp)|text\/plain)(?:;|$)/i;

export function fileResponse(
  { name, contentType }: StoredFile,
  bytes: Uint8Array,
  inline = false,
): Response {
  const type =
    /^[\x20-\x7e]+$/.test(contentType) && !contentType.includes(',')
      ? contentType
      : 'application/octet-stream';
  const encoded = [...Buffer.from(name)].map((byte) =>
    /[\w.-]/.test(String.fromCharCode(byte))
      ? String.fromCharCode(byte)
      : `%${byte.toString(16).padStart(2, '0').toUpperCase()}`,
  );
  const disposition = `${inline && safeToShow.test(type) ? 'inline' : 'attachment'}; filename="${name.replace(/[^\w .()-]/g, '_')}"; filename*=UTF-8''${encoded.join('')}`;
  return new Response(bytes, {
    headers: {
      'content-type': type,
      'content-disposition': disposition,
      'content-length': String(bytes.length),
    },
  });
}

export function wantsJson({ headers }: Request): boolean {
  const accept = headers.get('accept') ?? '*/*';
  if (/text\/html/i.test(accept)) return false;
  return /json/i.test(accept) || /json/i.test(headers.get('content-type') ?? '');
}
