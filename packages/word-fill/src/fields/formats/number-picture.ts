import { readNumber } from './read-number.js';

const SECTION = /^((?:'[^']*'|[^0#'])*)([0#](?:[0#]|[.,'’ \u00a0](?=[0#]))*)(.*)$/s;

/** Reads what `formatNumber` wrote, which has the picture's marks and not the locale's. */
export function readFormatted(text: string, picture: string): number | undefined {
  const { decimal, group } = separatorsOf(SECTION.exec(picture)?.[2] ?? '');
  return readNumber(text, decimal === ',' || group === '.');
}

/** Applies a `\#` picture such as `$#,##0.00;($#,##0.00)`. */
export function formatNumber(value: number, picture: string): string {
  const [positive = '', negative, zero] = picture.split(';');
  const section = (value < 0 ? negative : value === 0 ? zero : undefined) ?? positive;
  const parts = SECTION.exec(section);
  const literal = (part: string): string => part.replaceAll("'", '');
  if (!parts) return literal(section);

  const [, prefix = '', digits = '', suffix = ''] = parts;
  const { decimal, group } = separatorsOf(digits);
  const [whole = '', fraction = ''] = decimal ? digits.split(decimal) : [digits];
  const zeros = (part: string): number => Math.min(20, part.split('0').length - 1);
  const number = Math.abs(value)
    .toLocaleString('en', {
      useGrouping: group !== undefined,
      minimumIntegerDigits: Math.max(1, zeros(whole)),
      minimumFractionDigits: zeros(fraction),
      maximumFractionDigits: Math.min(20, fraction.length),
    })
    .replace(/[.,]/g, (mark) => (mark === '.' ? decimal : group) ?? '');
  const sign = value < 0 && negative === undefined && /[1-9]/.test(number) ? '-' : '';
  return sign + literal(prefix) + number + literal(suffix);
}

/** Word takes these from the computer's settings. Here the picture decides: `#.##0,00` is German. */
function separatorsOf(digits: string): {
  decimal?: string | undefined;
  group?: string | undefined;
} {
  const marks = [...new Set(digits.replace(/[0#]/g, ''))];
  const [first, second] = marks;
  if (second !== undefined) return { group: first, decimal: second };
  const groups = /#[.,][0#]{3}$|,#|[^.,0#]/.test(digits) && !/0[.,]/.test(digits);
  return groups ? { group: first } : { decimal: first };
}
