import { conventionsOf } from './conventions.js';

const YEAR_FIRST = /^(?<y>\d{4})(?<mark>[./-]) ?(?<M>\d\d?)\k<mark> ?(?<d>\d\d?)/;
const YEAR_LAST = /^(?<d>\d\d?)(?<mark>[./-]) ?(?<M>\d\d?)\k<mark> ?(?<y>\d{4})/;
const TIME =
  /^(?:(?:T|,? +)(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)? ?([ap]m)? ?(?:Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
const TOKEN = /'[^']*'|am\/pm|AM\/PM|[dD]{1,4}|M{1,4}|[yY]{2,4}|HH?|hh?|mm?|ss?/g;

/** The parts of a date, by their letters in a picture. */
function readDate(typed: string, hasMonthFirst: boolean): Record<string, number> | undefined {
  const text = typed.trim().replace(/\s/g, ' ');
  const yearLast = YEAR_LAST.exec(text);
  const day = yearLast ?? YEAR_FIRST.exec(text);
  const time = day && TIME.exec(text.slice(day[0].length));
  if (!day?.groups || !time) return undefined;
  const { y, M, d, mark } = day.groups;
  // With dots the day comes first everywhere.
  const [month, date] = yearLast && hasMonthFirst && mark !== '.' ? [d, M] : [M, d];
  const [, hour = 0, m = 0, s = 0, half] = time;
  if (Number(hour) > (half ? 12 : 23)) return undefined;
  const H = half ? (Number(hour) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hour);
  return { y: Number(y), M: Number(month), d: Number(date), H, m: Number(m), s: Number(s) };
}

/**
 * Applies a `\@` picture such as `d MMMM yyyy`. The time is shown as written, in no other zone.
 * Gives nothing for text that is no date.
 */
export function formatDate(text: string, picture: string, locale?: string): string | undefined {
  const { tag, hasMonthFirst } = conventionsOf(locale);
  const parts = readDate(text, hasMonthFirst);
  if (!parts) return undefined;
  const part = (name: string): number => parts[name] ?? 0;
  const date = new Date(Date.UTC(part('y'), part('M') - 1, part('d')));
  if (date.getUTCMonth() !== part('M') - 1) return undefined;

  const nameOf = (unit: 'month' | 'weekday', length: number): string =>
    date.toLocaleDateString(tag, {
      [unit]: length === 3 ? 'short' : 'long',
      timeZone: 'UTC',
    });
  return picture.replace(TOKEN, (token) => {
    const letter = token.charAt(0).replace('D', 'd').replace('Y', 'y');
    if (letter === "'") return token.slice(1, -1);
    if (token.includes('/')) return part('H') < 12 ? token.slice(0, 2) : token.slice(3);
    if (letter === 'y') return String(part('y')).slice(token.length === 2 ? -2 : 0);
    if (token.length > 2) return nameOf(letter === 'M' ? 'month' : 'weekday', token.length);
    return String(letter === 'h' ? part('H') % 12 || 12 : part(letter)).padStart(token.length, '0');
  });
}
