/** How a locale writes numbers and dates. */
export interface Conventions {
  /** A tag that `Intl` accepts. */
  readonly tag: string;
  readonly hasDecimalComma: boolean;
  readonly hasMonthFirst: boolean;
}

const MOST_KEPT = 100;
const known = new Map<string, Conventions>();

export function conventionsOf(locale = 'en'): Conventions {
  let conventions = known.get(locale);
  if (!conventions) {
    const tag = supportedTag(locale);
    conventions = {
      tag,
      hasDecimalComma: (0.5).toLocaleString(tag).includes(','),
      hasMonthFirst: new Intl.DateTimeFormat(tag).formatToParts(0)[0]?.type === 'month',
    };
    if (known.size === MOST_KEPT) known.clear();
    known.set(locale, conventions);
  }
  return conventions;
}

/** Word also writes tags that are none, such as `x-none`. */
function supportedTag(locale: string): string {
  try {
    return Intl.NumberFormat.supportedLocalesOf(locale.replaceAll('_', '-'))[0] ?? 'en';
  } catch {
    return 'en';
  }
}
