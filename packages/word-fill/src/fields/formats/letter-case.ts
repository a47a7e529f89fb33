export type Format = (text: string) => string;

const upper: Format = (text) => text.toUpperCase();
const lower: Format = (text) => text.toLowerCase();
const firstCapital: Format = (text) => text.replace(/\p{L}/u, upper);
const capitals: Format = (text) => lower(text).replace(/(?<![\p{L}\p{M}'’])\p{L}/gu, upper);

/** By the name of a `\*` switch, or of a form field's text format. */
export function caseFormat(name: string | undefined): Format | undefined {
  switch (name?.toLowerCase()) {
    case 'upper':
    case 'uppercase':
      return upper;
    case 'lower':
    case 'lowercase':
      return lower;
    case 'firstcap':
    case 'first capital':
      return firstCapital;
    case 'caps':
    case 'title case':
      return capitals;
    default:
      return undefined;
  }
}
