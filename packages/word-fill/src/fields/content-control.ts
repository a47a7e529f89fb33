import type { WordFunctionOptions, WordFunctionResult } from '@formstage/word-fill-parser';
import type { Hole } from '../blocks/build-plan.js';
import { leftoversOf } from '../blocks/leftovers.js';
import type { Slot } from '../blocks/plan.js';
import { showResult } from '../content/show-result.js';
import type { Rendering } from '../rendering.js';
import { type Edit, replace } from '../xml/edits.js';
import type { XmlElement } from '../xml/element.js';
import { changeProperties, runProperties } from '../xml/properties.js';
import { Binding } from './binding.js';
import { controlKind } from './control-kinds.js';
import type { ContentControl } from './scan.js';

const CONTAINERS = [
  'docPartObj',
  'group',
  'repeatingSection',
  'repeatingSectionItem',
  'citation',
  'bibliography',
  'equation',
];

export function tagOf(control: XmlElement): string {
  const settings = control.child('w:sdtPr');
  const isContainer =
    settings?.children().some(({ localName }) => CONTAINERS.includes(localName)) ||
    control.child('w:sdtContent')?.child('w:tr');
  return isContainer ? '' : (settings?.setting('w:tag') ?? '');
}

/** Moves a control that is around a table cell into it, where it is like any other. */
export function moveIntoCell(control: XmlElement): Edit | undefined {
  const content = control.child('w:sdtContent');
  const [cell, another] = content?.children('w:tc') ?? [];
  if (!content || !cell || another) return undefined;
  const slice = (start: number, end: number): string => control.source.slice(start, end);
  const blocksStart = cell.child('w:tcPr')?.end ?? cell.contentStart;
  const inner =
    slice(control.start, cell.start) +
    slice(blocksStart, cell.contentEnd) +
    slice(cell.end, control.end);
  return replace(control, slice(cell.start, blocksStart) + inner + cell.endTag);
}

/** The control stays a control, so that the reader can still change it. */
export function contentControl(
  { element, location }: ContentControl,
  options: WordFunctionOptions,
): { binding: Binding; hole: Hole } | undefined {
  const settings = element.child('w:sdtPr');
  const content = element.child('w:sdtContent');
  if (!settings || !content || content.child('w:tc')) return undefined;
  const name = tagOf(element);
  // Documents are full of tags that mean nothing to us, so a bare one is no demand for a value.
  const candidates = /[(%]/.test(name) ? ([['name', name]] as const) : [];
  const binding = new Binding({ kind: 'content-control', name, location, candidates }, options);

  const isPrompt = settings.child('w:showingPlcHdr') !== undefined;
  const properties =
    (isPrompt ? '' : runProperties(content.find('w:r'))) || runProperties(settings);
  const fill = controlKind(settings, content, { properties, binding });
  const original = element.xml;
  const { marks, fieldRuns, section } = leftoversOf(original);

  const show = (result: WordFunctionResult, rendering: Rendering): string => {
    const filled = fill(result, rendering);
    // A link or picture does not fit into every kind of control, so it replaces the control.
    if (!filled) return showResult(result, { properties, binding }, rendering);
    return `<w:sdt><w:sdtPr>${filled.settings}</w:sdtPr><w:sdtContent>${filled.runs}</w:sdtContent></w:sdt>`;
  };
  const slot: Slot = {
    type: 'slot',
    repeats: binding.repeats,
    render(rendering) {
      const result = binding.resolve(rendering);
      return result ? marks + show(result, rendering) + fieldRuns : original;
    },
  };
  if (isInParagraph(element)) return { binding, hole: { slot } };

  const first = content.find('w:p')?.child('w:pPr')?.xml ?? '';
  const asBlock = {
    properties: changeProperties('pPr', first, { sectPr: section }),
    stays: (rendering: Rendering) =>
      rendering.dryRun(() => binding.resolve(rendering)) === undefined,
  };
  return { binding, hole: { slot, asBlock } };
}

function isInParagraph(element: XmlElement): boolean {
  for (let up = element.parent; up && up.name !== 'w:txbxContent'; up = up.parent) {
    if (up.name === 'w:p') return true;
  }
  return false;
}
