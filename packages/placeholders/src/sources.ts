import { readOwn, readPath } from './path.js';
import type { PlaceholderKind, PlaceholderReference } from './scan.js';

/** Values by name: an object, a Map, or a function that gives undefined for an unknown name. */
export type PlaceholderSource =
  ((name: string, reference: PlaceholderReference) => unknown) | object;

/** Translations for `[%$I18N.key%]`. */
export interface PlaceholderTranslations {
  /** Texts by locale, then by key. A key with dots may be flat or nested. */
  messages: Readonly<Record<string, object>>;
  /** `de-CH` falls back to `de`, then to `defaultLocale`. */
  locale?: string | undefined;
  /** Default: `default`. */
  defaultLocale?: string | undefined;
}

/** Where each kind of placeholder finds its values. */
export interface PlaceholderSources {
  /** `[%name%]`. A list is a repeated field, and a list of lists a matrix. */
  form?: PlaceholderSource | undefined;
  /** `[%$NAME.path%]` */
  system?: PlaceholderSource | undefined;
  /** `[%$NAME.path%]`, for names that `system` does not know. */
  session?: PlaceholderSource | undefined;
  /** `[%$$name%]`: stored texts, which may hold placeholders. */
  templates?: PlaceholderSource | undefined;
  /** `[%$I18N.key%]` */
  i18n?: PlaceholderTranslations | undefined;
}

/** The value of a placeholder, or undefined if it is unknown. */
export function lookUp(
  reference: PlaceholderReference,
  sources: PlaceholderSources,
  context: PlaceholderSource | undefined,
): { kind: PlaceholderKind; value: unknown } {
  const { kind, name } = reference;
  switch (kind) {
    case 'form':
      return { kind, value: formValue(sources.form, reference) };
    case 'template':
      return { kind, value: read(sources.templates, name, reference) };
    case 'i18n':
      return { kind, value: sources.i18n && translate(sources.i18n, name) };
    case 'context':
      return { kind, value: follow(read(context, name, reference), reference) };
    case 'system': {
      const system = read(sources.system, name, reference);
      const session = system === undefined ? read(sources.session, name, reference) : undefined;
      return session === undefined
        ? { kind, value: follow(system, reference) }
        : { kind: 'session', value: follow(session, reference) };
    }
  }
}

function read(
  source: PlaceholderSource | undefined,
  name: string,
  reference: PlaceholderReference,
): unknown {
  return typeof source === 'function' ? source(name, reference) : readOwn(source, name);
}

function follow(root: unknown, { path, malformed }: PlaceholderReference): unknown {
  return malformed ? undefined : readPath(root, path);
}

function formValue(form: PlaceholderSource | undefined, reference: PlaceholderReference): unknown {
  const { name } = reference;
  const value = read(form, name, reference);
  const repetition = value === undefined ? /_(\d+)$/.exec(name) : null;
  if (repetition === null) return value;
  const all = read(form, name.slice(0, repetition.index), reference);
  return (Array.isArray(all) ? all : [all])[Number(repetition[1])];
}

function translate(
  { messages, locale = '', defaultLocale = 'default' }: PlaceholderTranslations,
  key: string,
): unknown {
  const normalize = (tag: string): string => tag.toLowerCase().replaceAll('_', '-');
  const bundles = new Map(Object.entries(messages).map(([tag, texts]) => [normalize(tag), texts]));
  const subtags = normalize(locale).split('-');
  const fallbacks = subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped));
  for (const tag of [...fallbacks.map((parts) => parts.join('-')), normalize(defaultLocale)]) {
    const bundle = bundles.get(tag);
    const text = readOwn(bundle, key) ?? readPath(bundle, key.split('.'));
    if (text !== undefined) return text;
  }
  return undefined;
}
