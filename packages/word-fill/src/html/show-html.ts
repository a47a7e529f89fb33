import type { Content } from '../blocks/plan.js';
import { type FieldStyle, warnOfDropped } from '../content/show-result.js';
import { textRun } from '../content/text.js';
import type { Rendering } from '../rendering.js';

/** Only names that HTML has count, so that `Ada <ada@example.org>` and `List<T>` stay text. */
const TAG =
  /<(?:!--|!doctype\s|\/?(?:a|abbr|address|article|aside|b|big|blockquote|body|br|button|caption|center|cite|code|d[dlt]|del|div|em|embed|figcaption|figure|font|footer|form|h[1-6r]|head|header|html|i|iframe|img|input|ins|kbd|label|li|link|main|mark|meta|nav|object|ol|p|pre|q|s|samp|script|section|small|span|strike|strong|style|su[bp]|svg|table|tbody|t[dhrt]|tfoot|thead|time|title|u|ul|var|video)[\s/>])/i;
const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/i;

let converter: typeof import('./convert.js') | undefined;

/** parse5 takes longer to load than most fills take, and most values have no HTML. */
export async function loadHtmlConverter(): Promise<void> {
  converter ??= await import('./convert.js');
}

function hasTags(text: string): boolean {
  const at = text.includes('<') ? text.search(TAG) : -1;
  return at >= 0 && text.includes('>', at);
}

/** The content for a value with HTML in it; nothing for plain text. */
export function showHtml(
  text: string,
  style: FieldStyle,
  rendering: Rendering,
): Content | undefined {
  const isMarkup = hasTags(text);
  if (!isMarkup && !(text.includes('&') && ENTITY.test(text))) return undefined;
  if (!converter) {
    rendering.effects.push({ type: 'load-html' });
    return '';
  }
  warnOfDropped(text, style.binding, rendering);
  try {
    const html = isMarkup ? text : `<span style="white-space:pre">${text.replaceAll('<', '&lt;')}`;
    return converter.convertHtml(html, style, rendering);
  } catch (error) {
    if (!(error instanceof converter.HtmlLimitError)) throw error;
    const message = `The HTML in ${style.binding.label} has ${error.message}, so it is shown as text.`;
    rendering.warn('HTML_TOO_COMPLEX', message);
    return textRun(text, style.properties);
  }
}
