const ISO =
  /^(?<y>\d{4})-(?<M>\d\d)-(?<d>\d\d)(?:[T ](?<H>\d\d):(?<m>\d\d)(?::(?<s>\d\d))?[\d.:Z+-]*)?$/;
const DOTTED =
  /^(?<d>\d\d?)\.(?<M>\d\d?)\.(?<y>\d{4})(?: (?<H>\d\d?):(?<m>\d\d)(?::(?<s>\d\d))?)?$/;
const TOKEN = /'[^']*'|am\/pm|AM\/PM|[dD]{1,4}|M{1,4}|[yY]{2,4}|HH?|hh?|mm?|ss?/g;

/**
 * Applies a `\@` picture such as `d MMMM yyyy`. The time is shown as written, in no other zone.
 * Text that is no date stays, and so does `1/2/2026`, which has two readings.
 */
export function formatDate(text: string, picture: string, locale = 'en'): string {
  const groups = (ISO.exec(text.trim()) ?? DOTTED.exec(text.trim()))?.groups;
  if (!groups) return text;
  const part = (name: string): number => Number(groups[name] ?? 0);
  const date = new Date(Date.UTC(part('y'), part('M') - 1, part('d')));
  if (date.getUTCMonth() !== part('M') - 1) return text;

  const nameOf = (unit: 'month' | 'weekday', length: number): string =>
    date.toLocaleDateString(/^[a-z]{2,3}(?:-[a-z]{2})?$/i.test(locale) ? locale : 'en', {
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
