import type { WordFunctionOptions, WordFunctionResult } from '@formstage/word-fill-parser';
import type { WordFillWarning } from '../errors.js';
import { REMOVE, type Rendering } from '../rendering.js';
import type { TemplateField, TemplateFieldLocation } from '../types.js';
import { type Expression, fromName, readExpression } from './expression.js';

const NEED_A_TABLE = ['rmr', 'rmt', 'rmtp', 'row'];
const REMOVALS = {
  paragraph: REMOVE.paragraph,
  row: REMOVE.row,
  table: REMOVE.table,
  'table-and-paragraph': REMOVE.table | REMOVE.followingParagraph,
};

/** The texts of a field that may hold its expression, best first. */
export type Candidates = readonly (readonly [TemplateField['source'], string | undefined])[];

export interface BindingRequest {
  readonly kind: TemplateField['kind'];
  readonly name: string;
  readonly location: TemplateFieldLocation;
  readonly candidates: Candidates;
  /** A merge field has no other purpose, so one without a value is missed. */
  readonly required?: boolean;
}

/** Ties a field of the template to the expression that fills it. */
export class Binding {
  readonly field: TemplateField;
  readonly repeats: readonly string[];
  readonly #expression: Expression | undefined;
  readonly #problems: WordFillWarning[] = [];

  constructor(request: BindingRequest, options: WordFunctionOptions) {
    const { kind, name, location, candidates, required = false } = request;
    const where = describe(location);
    let expression: Expression | undefined;
    let source: TemplateField['source'] = 'name';
    let broken: { text: string; source: TemplateField['source']; isFinal: boolean } | undefined;
    for (const [origin, text = ''] of candidates) {
      const reading = readExpression(text, options);
      if (reading.problem !== undefined) {
        const message = `Cannot read ${text.trim()} (${where}). ${reading.problem}`;
        this.#problems.push({ code: 'BROKEN_EXPRESSION', message });
        const isFinal = reading.parses || text === name || required;
        if (!broken || isFinal) broken = { text: text.trim(), source: origin, isFinal };
      }
      expression = reading.expression;
      if (expression) source = origin;
      if (expression || broken?.isFinal) break;
    }
    const byName = !expression && !broken?.isFinal && name !== '';
    if (byName) expression = fromName(name);

    this.#expression = expression;
    this.repeats = expression?.calls.some((call) => call.name === 'row')
      ? expression.formFields
      : [];
    this.field = {
      kind,
      name,
      expression: expression?.text ?? broken?.text ?? '',
      source: expression ? source : (broken?.source ?? source),
      formFields: expression?.formFields ?? [],
      calls: expression?.calls ?? [],
      placeholderText: expression?.hasPlaceholders ? expression.text : undefined,
      optional: !expression || (byName && !required),
      location,
      where,
      problems: this.#problems,
    };
    const misplaced = location.cell
      ? undefined
      : expression?.calls.find((call) => NEED_A_TABLE.includes(call.name))?.name;
    if (misplaced) this.misplace(`calls ${misplaced}(), but stands in no table`);
  }

  get isFillable(): boolean {
    return this.#expression !== undefined;
  }

  /** The field as messages name it. */
  get label(): string {
    return `${this.field.expression} (${this.field.where})`;
  }

  /** The values that it draws on, before they became text. */
  sources(rendering: Rendering): unknown[] {
    return this.#expression?.sources(rendering).flat(Number.POSITIVE_INFINITY) ?? [];
  }

  misplace(reason: string): void {
    this.#problems.push({ code: 'MISPLACED_FIELD', message: `${this.label} ${reason}.` });
  }

  /** What to show, or nothing if the field stays as it is. Reports removals and missing values. */
  resolve(rendering: Rendering): WordFunctionResult | undefined {
    if (!this.#expression) return undefined;
    const { result, missing } = this.#expression.evaluate(rendering);
    if (missing.length > 0) {
      if (this.field.optional) return undefined;
      for (const name of missing)
        rendering.warn('MISSING_VALUE', `There is no value for "${name}".`);
      if (rendering.options.missing === 'keep' && !this.#expression.hasPlaceholders)
        return undefined;
    }
    if (result.type === 'removal') rendering.removals |= REMOVALS[result.target];
    return result;
  }
}

function describe({ part, story, paragraph, cell, inTextBox }: TemplateFieldLocation): string {
  const number =
    story === 'header' || story === 'footer' ? /(\d+)\.xml$/.exec(part)?.[1] : undefined;
  const place = cell
    ? `table ${cell.table}, row ${cell.row}, column ${cell.column}`
    : `paragraph ${paragraph}`;
  return `${story}${number ? ` ${number}` : ''}, ${inTextBox ? 'text box in ' : ''}${place}`;
}
