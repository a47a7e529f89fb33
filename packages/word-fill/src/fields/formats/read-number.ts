const LONGEST = 400;
/** As a number input sends it, whatever the locale. */
const PLAIN = /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;
// Before the last group, India has groups of two: 1,00,000.
const WITH_POINT = /^[+-]?[1-9]\d{0,2}(?:[,\s'’]\d{2,3})*[,\s'’]\d{3}(?:\.\d+)?$/;
const WITH_COMMA = /^[+-]?(?:[1-9]\d{0,2}(?:[.\s'’]\d{2,3})*[.\s'’]\d{3}(?:,\d+)?|\d*,\d+)$/;

/** Reads what a workflow's tests read: the locale's spelling first, and else the plain one. */
export function readNumber(typed: string, hasDecimalComma: boolean): number | undefined {
  let text = typed.trim().replace('−', '-');
  if (text.length > LONGEST) return undefined;
  if (hasDecimalComma) {
    if (WITH_COMMA.test(text)) text = text.replace(/[.\s'’]/g, '').replace(',', '.');
  } else if (WITH_POINT.test(text)) text = text.replace(/[,\s'’]/g, '');
  return PLAIN.test(text) && Number.isFinite(Number(text)) ? Number(text) : undefined;
}
