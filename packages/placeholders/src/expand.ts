import { PlaceholderError } from './errors.js';
import { type PlaceholderKind, type PlaceholderReference, scan } from './scan.js';
import { lookUp, type PlaceholderSource, type PlaceholderSources } from './sources.js';
import { placeholderText } from './value-text.js';

/** What to do with placeholders that have no value. */
export interface UnknownPlaceholderOptions {
  /** Default: `empty`. */
  unknown?: 'empty' | 'keep' | 'error' | undefined;
  /** Told of each one, whatever `unknown` says. */
  onUnknown?: ((reference: PlaceholderReference) => void) | undefined;
}

/** Settings for one call. */
export interface ReplaceOptions extends UnknownPlaceholderOptions {
  /** Values for `[%$CONTEXT.key%]`. */
  context?: PlaceholderSource | undefined;
  /** Replace only these kinds, and leave the rest as written. Default: all six. */
  kinds?: readonly PlaceholderKind[] | undefined;
}

/** A value that is waiting to be escaped. */
export interface Insertion {
  value: unknown;
  reference: PlaceholderReference;
}

/** The author's own text, or a value. Keeping them apart is why a value is never scanned. */
export type Piece = string | Insertion;

const maxTemplateDepth = 100;
const maxTemplateCharacters = 10_000_000;
const maxTemplateUses = 100_000;

/** Looks up a text's placeholders, and splices in stored templates. */
export function expand(
  text: string,
  sources: PlaceholderSources,
  options: ReplaceOptions,
): Piece[] {
  const { context, kinds, unknown = 'empty', onUnknown } = options;
  const pieces: Piece[] = [];
  const openTemplates: string[] = [];
  let templateCharacters = 0;
  let templateUses = 0;

  function add(source: string): void {
    for (const part of scan(source)) {
      if (typeof part === 'string') pieces.push(part);
      else addReference(part);
    }
  }

  function addReference(reference: PlaceholderReference): void {
    const mayBeSession = reference.kind === 'system' && kinds?.includes('session');
    const found =
      !kinds || kinds.includes(reference.kind) || mayBeSession
        ? lookUp(reference, sources, context)
        : undefined;
    if (found === undefined || (kinds && !kinds.includes(found.kind))) pieces.push(reference.text);
    else if (found.value === undefined) addUnknown(reference);
    else if (found.kind === 'template') addTemplate(reference, placeholderText(found.value));
    else pieces.push({ value: found.value, reference });
  }

  function addUnknown(reference: PlaceholderReference): void {
    onUnknown?.(reference);
    if (unknown === 'error') {
      const cause = reference.malformed ? 'has a malformed path' : 'has no value';
      throw new PlaceholderError(
        'UNKNOWN_PLACEHOLDER',
        `${reference.text} ${cause}.`,
        reference.text,
      );
    }
    pieces.push(unknown === 'keep' ? reference.text : { value: undefined, reference });
  }

  function addTemplate({ name, text: written }: PlaceholderReference, template: string): void {
    if (openTemplates.includes(name)) {
      const cycle = [...openTemplates.slice(openTemplates.indexOf(name)), name].join(' → ');
      throw new PlaceholderError('TEMPLATE_CYCLE', `Templates form a cycle: ${cycle}.`, written);
    }
    templateCharacters += template.length;
    const exceeded =
      (openTemplates.length >= maxTemplateDepth && `${maxTemplateDepth} levels of nesting`) ||
      (++templateUses > maxTemplateUses && `${maxTemplateUses} uses in one text`) ||
      (templateCharacters > maxTemplateCharacters && `${maxTemplateCharacters} characters`);
    if (exceeded) {
      const message = `At ${written}, templates pass the limit of ${exceeded}.`;
      throw new PlaceholderError('TEMPLATE_LIMIT', message, written);
    }
    openTemplates.push(name);
    add(template);
    openTemplates.pop();
  }

  add(text);
  return pieces;
}
