import type { WordFunctionOptions } from '@formstage/word-fill-parser';
import type { Hole } from '../blocks/build-plan.js';
import { surround } from '../blocks/value-blocks.js';
import type { TemplateField } from '../types.js';
import type { Edit } from '../xml/edits.js';
import type { XmlElement } from '../xml/element.js';
import { contentControl, moveIntoCell, tagOf } from './content-control.js';
import { detach, isDetachable, unwrapEnds } from './extent.js';
import type { Filler } from './filler.js';
import { formCheckbox, formDropDown } from './form-choice.js';
import { formText } from './form-text.js';
import { ifField } from './if-field.js';
import { mergeField } from './merge-field.js';
import { instructionOf, type Scan, type WordField } from './scan.js';

export interface CompiledFields {
  readonly holes: Map<XmlElement, Hole>;
  /** The elements that are holes or hold some. */
  readonly aroundHoles: Set<XmlElement>;
  readonly fields: TemplateField[];
  /** As in a scan. */
  readonly repairs: Edit[];
}

function fillerFor(field: WordField, options: WordFunctionOptions): Filler | undefined {
  switch (/^[a-z]+/i.exec(instructionOf(field))?.[0].toUpperCase()) {
    case 'FORMTEXT':
      return formText(field, options);
    case 'MERGEFIELD':
      return mergeField(field, options);
    case 'FORMCHECKBOX':
      return formCheckbox(field, options);
    case 'FORMDROPDOWN':
      return formDropDown(field, options);
    case 'IF':
      return ifField(field, (nested) => fillerFor(nested, options));
    default:
      return undefined;
  }
}

/** Decides what fills each field of a part, and cuts those fields out of its tree. */
export function compileFields(scan: Scan, options: WordFunctionOptions): CompiledFields {
  const holes = new Map<XmlElement, Hole>();
  const repairs: Edit[] = [];
  const listed: { at: number; field: TemplateField }[] = [];

  const aroundHoles = new Set<XmlElement>();

  const addHole = (element: XmlElement, hole: Hole): void => {
    holes.set(element, hole);
    for (let up: XmlElement | undefined = element; up && !aroundHoles.has(up); up = up.parent)
      aroundHoles.add(up);
  };

  /** `obstacle` says why nothing at this place can be filled. */
  const visit = (field: WordField, obstacle?: string): void => {
    const filler = fillerFor(field, options);
    if (!filler || filler.bindings.length === 0) {
      for (const piece of field.code) {
        if (piece.type !== 'field') continue;
        visit(piece.field, 'stands in the code of a Word field that cannot be worked out here');
      }
      for (const inner of field.resultFields) visit(inner, obstacle);
      return;
    }
    const { bindings } = filler;
    if (!field.isFallback) {
      for (const binding of bindings) listed.push({ at: field.first.start, field: binding.field });
    }
    if (!bindings.some((binding) => binding.isFillable)) return;
    if (obstacle === undefined && isDetachable(field)) {
      addHole(field.first, cutOut(field, filler));
      return;
    }
    if (obstacle === undefined) repairs.push(...unwrapEnds(field));
    const reason = obstacle ?? 'does not end in the text or table cell where it starts';
    for (const binding of bindings) binding.misplace(`${reason}, so it is not filled`);
  };
  for (const field of scan.fields) visit(field);

  for (const control of scan.controls) {
    const { element, isFallback } = control;
    // A control with fields in it only groups them.
    if (tagOf(element) === '' || aroundHoles.has(element)) continue;
    const move = moveIntoCell(element);
    if (move) repairs.push(move);
    const compiled = contentControl(control, options);
    if (!compiled) continue;
    if (!isFallback) listed.push({ at: element.start, field: compiled.binding.field });
    if (compiled.binding.isFillable) addHole(element, compiled.hole);
  }

  const fields = listed.sort((a, b) => a.at - b.at).map(({ field }) => field);
  return { holes, aroundHoles, fields, repairs };
}

function cutOut(field: WordField, { bindings, render, staysLive }: Filler): Hole {
  const { original, before, after } = detach(field);
  return {
    slot: {
      type: 'slot',
      repeats: bindings.flatMap(({ repeats }) => repeats),
      render(rendering) {
        const content = render(rendering);
        if (content === undefined) return original;
        return staysLive ? content : surround(before, content, after);
      },
    },
  };
}
