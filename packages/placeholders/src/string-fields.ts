import type { Escaper } from './escaping/escapers.js';
import { readOwn } from './path.js';
import type { PlaceholderKind } from './scan.js';

/** How the texts in one field are filled. */
export interface PlaceholderMark {
  /** Default: that of the enclosing field, or `plain`. */
  escaper?: Escaper;
  /** Default: those of the enclosing field, or all. */
  kinds?: readonly PlaceholderKind[];
  /** Marks for the fields inside. With this key alone, only those fields are filled. */
  fields?: PlaceholderMarks;
}

/** Marks by field name. `true` is plain text, and `false` leaves a field alone. */
export type PlaceholderMarks = Readonly<Record<string, boolean | Escaper | PlaceholderMark>>;

type Replace = (text: string, mark: PlaceholderMark) => string;

interface Visit {
  holder: object;
  marks: PlaceholderMarks | undefined;
  inherited: PlaceholderMark | undefined;
}

/** Fills marked texts in place. Writing last means that no inserted value is read again. */
export function replaceMarked(
  model: object,
  marks: PlaceholderMarks | undefined,
  replace: Replace,
): void {
  const writes: [holder: object, key: string, text: string][] = [];
  // Ends cycles. An object first met in an unmarked field may still be marked through another.
  const seen = { marked: new Set<object>(), unmarked: new Set<object>() };
  const visits: Visit[] = [{ holder: model, marks, inherited: undefined }];

  for (const { holder, marks: given, inherited } of visits) {
    const group = given || inherited ? seen.marked : seen.unmarked;
    if (group.has(holder) || ArrayBuffer.isView(holder)) continue;
    group.add(holder);
    const isList = Array.isArray(holder);
    const own = { ...classMarks(holder), ...given };
    for (const [key, value] of Object.entries(holder)) {
      const mark = isList ? undefined : (readOwn(own, key) as PlaceholderMarks[string] | undefined);
      if (mark === false) continue;
      const active = combine(inherited, mark);
      if (typeof value === 'object' && value !== null) {
        const inner = typeof mark === 'object' ? mark.fields : undefined;
        visits.push({ holder: value, marks: isList ? given : inner, inherited: active });
      } else if (typeof value === 'string' && active) {
        const text = replace(value, active);
        if (text !== value) writes.push([holder, key, text]);
      }
    }
  }
  for (const [holder, key, text] of writes) (holder as Record<string, string>)[key] = text;
}

function combine(
  inherited: PlaceholderMark | undefined,
  mark: true | Escaper | PlaceholderMark | undefined,
): PlaceholderMark | undefined {
  if (mark === undefined) return inherited;
  if (mark === true) return inherited ?? {};
  if (typeof mark !== 'object') return { ...inherited, escaper: mark };
  const { fields, ...settings } = mark;
  return fields && Object.keys(settings).length === 0 ? inherited : { ...inherited, ...settings };
}

/** The static `placeholderMarks` of an object's class and its base classes. */
function classMarks(holder: object): PlaceholderMarks {
  let marks: PlaceholderMarks = {};
  for (let base = Object.getPrototypeOf(holder); base; base = Object.getPrototypeOf(base)) {
    marks = { ...base.constructor?.placeholderMarks, ...marks };
  }
  return marks;
}
