/** How a workflow reads dates. */
export interface Calendar {
  locale: string;
  timeZone: string;
}

const dateTime =
  /^(\d{1,4})([./-]) ?(\d{1,2})\2 ?(\d{1,4})(?:(?:T|,? +)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(am|pm)? ?(Z|[+-]\d\d:?\d\d)?)?$/i;

/** Reads ISO 8601, or a date with a four-digit year as a locale writes it. Gives milliseconds. */
export function parseDate(typed: string, { locale, timeZone }: Calendar): number | undefined {
  const match = dateTime.exec(typed.trim().replace(/\s/g, ' '));
  if (match === null) return undefined;
  const [
    ,
    first = '',
    separator,
    second,
    third = '',
    hour = '0',
    minute = '0',
    seconds = '0',
    fraction = '0',
    half,
    zone,
  ] = match;
  if ((first.length === 4) === (third.length === 4)) return undefined;
  // Nobody writes the month first with dots.
  const [year, month, day] =
    first.length === 4
      ? [first, second, third]
      : separator !== '.' && isMonthFirst(locale)
        ? [third, first, second]
        : [third, second, first];
  if (half && Number(hour) > 12) return undefined;
  const hours = half ? (Number(hour) % 12) + (/pm/i.test(half) ? 12 : 0) : Number(hour);
  const wall = new Date(
    Date.UTC(
      Number(year),
      Number(month) - 1,
      Number(day),
      hours,
      Number(minute),
      Number(seconds),
      Number(fraction.padEnd(3, '0').slice(0, 3)),
    ),
  );
  // A part that is out of range rolls over into the next.
  const exists =
    wall.getUTCMonth() + 1 === Number(month) &&
    wall.getUTCHours() === hours &&
    wall.getUTCMinutes() === Number(minute);
  if (!exists) return undefined;
  if (zone === undefined) return fromWallTime(wall.getTime(), timeZone);
  const time = Date.parse(
    wall.toISOString().replace('Z', zone.toUpperCase().replace(/(\d\d):?(\d\d)/, '$1:$2')),
  );
  return Number.isNaN(time) ? undefined : time;
}

const monthFirstLocales = new Map<string, boolean>();

function isMonthFirst(locale: string): boolean {
  const monthFirst =
    monthFirstLocales.get(locale) ??
    new Intl.DateTimeFormat(locale).formatToParts(0)[0]?.type === 'month';
  monthFirstLocales.set(locale, monthFirst);
  return monthFirst;
}

const offsetFormats = new Map<string, Intl.DateTimeFormat>();

function offsetAt(time: number, timeZone: string): number {
  if (timeZone === 'UTC') return 0;
  const format =
    offsetFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  offsetFormats.set(timeZone, format);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(time)) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
}

/** What the clocks of a zone show at a moment, as if it were UTC. */
export function toWallTime(time: number, timeZone: string): number {
  return time + offsetAt(time, timeZone);
}

export function fromWallTime(wall: number, timeZone: string): number {
  return wall - offsetAt(wall - offsetAt(wall, timeZone), timeZone);
}
