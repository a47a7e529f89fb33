import { createPlaceholders, type Placeholders } from '@formstage/placeholders';

/** One line for each value of the longest list. A single value stands in every line. */
export function csvTable(
  columns: Record<string, string>,
  delimiter: string,
  placeholders: Placeholders,
): string {
  const values = Object.values(columns).map((written) => placeholders.evaluate(written));
  const lists = values.filter((value) => Array.isArray(value));
  const length = lists.length > 0 ? Math.max(...lists.map((list) => list.length)) : 1;
  const rows = Array.from({ length }, (_, row) =>
    values.map((value) => (Array.isArray(value) ? value[row] : value)),
  );
  const line = `${values.map((_, column) => `[%${column}%]`).join(delimiter)}\r\n`;
  return [Object.keys(columns), ...rows]
    .map((cells) =>
      createPlaceholders({ form: (column) => cells[Number(column)] }).replaceAll(line, 'csv'),
    )
    .join('');
}
