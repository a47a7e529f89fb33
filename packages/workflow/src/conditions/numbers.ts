const patterns = new Map<string, RegExp>();

function patternFor(locale: string): RegExp {
  let pattern = patterns.get(locale);
  if (pattern === undefined) {
    const usesComma = new Intl.NumberFormat(locale)
      .formatToParts(1.5)
      .some(({ value }) => value === ',');
    const [decimal, group] = usesComma ? [',', "[.\\s'’]"] : ['\\.', "[,\\s'’]"];
    // Groups of two occur in India: 1,00,000.
    pattern = new RegExp(
      `^([+-]?)([1-9]\\d{0,2}(?:${group}\\d{2,3})*${group}\\d{3}|\\d*)(?:${decimal}(\\d+))?$`,
    );
    patterns.set(locale, pattern);
  }
  return pattern;
}

/** Reads a number as people of a locale type it, or else as a number input sends it. */
export function parseNumber(typed: string, locale: string): number | undefined {
  const text = typed.trim().replace('−', '-');
  if (text.length > 400) return undefined;
  const [, sign, whole, fraction] = patternFor(locale).exec(text) ?? [];
  if (whole || fraction) return Number(`${sign}${whole?.replace(/\D/g, '')}.${fraction ?? 0}`);
  return /^[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined;
}
