const stringOrNumber = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

/** A whole number that a JavaScript number would round, such as a long id, stays its digits. */
export function parseJson<Value>(text: string): Value {
  const value = JSON.parse(text);
  if (!/\d{16}/.test(text)) return value;
  const isTooLong = (token: string): boolean =>
    /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
  return JSON.parse(
    text.replace(stringOrNumber, (token) => (isTooLong(token) ? `"${token}"` : token)),
  );
}
