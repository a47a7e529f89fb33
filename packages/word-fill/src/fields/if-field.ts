import type { Content, ValueBlock } from '../blocks/plan.js';
import { appendContent, simplified } from '../blocks/value-blocks.js';
import { textRun } from '../content/text.js';
import type { Rendering } from '../rendering.js';
import type { XmlElement } from '../xml/element.js';
import { runProperties } from '../xml/properties.js';
import { compare, type Operand, type OperandPart } from './comparison.js';
import type { Filler } from './filler.js';
import { readIfInstruction } from './if-instruction.js';
import type { CodePiece, WordField } from './scan.js';
import { numberIn, warnOfUnread } from './typed-values.js';

/** A piece of a branch or operand: something to fill, or fixed content with its text. */
type Step = Filler | { readonly content: Content; readonly literal: string | undefined };

/**
 * Works out an IF field, as only Word would and only when asked to. Gives nothing if the field
 * needs what only Word knows, such as the page number in its test.
 */
export function ifField(
  field: WordField,
  fillerFor: (nested: WordField) => Filler | undefined,
): Filler | undefined {
  const instruction = readIfInstruction(field.code);
  if (!instruction) return undefined;
  let isSupported = true;
  const steps = (pieces: CodePiece[], isOperand = false): Step[] =>
    pieces.flatMap((piece) => {
      const step = stepOf(piece, fillerFor);
      if (!step || (isOperand && 'literal' in step && step.literal === undefined))
        isSupported = false;
      return step ?? [];
    });
  const [left, right] = [steps(instruction.left, true), steps(instruction.right, true)];
  const [whenTrue, whenFalse] = [steps(instruction.whenTrue), steps(instruction.whenFalse)];
  if (!isSupported) return undefined;

  const { operator } = instruction;
  const bindings = [left, right, whenTrue, whenFalse]
    .flat()
    .flatMap((step) => ('bindings' in step ? step.bindings : []));
  const branch = (rendering: Rendering): Step[] | undefined => {
    const [a, b] = [operandOf(left, rendering), operandOf(right, rendering)];
    if (!a || !b) return undefined;
    const isMixed = (a.number === undefined) !== (b.number === undefined);
    if (isMixed && operator !== '=' && operator !== '<>') {
      const { text } = a.number === undefined ? a : b;
      warnOfUnread(
        'number',
        text,
        `The IF field with ${bindings[0]?.label ?? 'this test'}`,
        rendering,
      );
    }
    return compare(a, operator, b) ? whenTrue : whenFalse;
  };
  return {
    bindings,
    text(rendering) {
      const chosen = branch(rendering);
      return (
        chosen &&
        partsOf(chosen, rendering)
          ?.map(({ text }) => text)
          .join('')
      );
    },
    render(rendering) {
      const chosen = branch(rendering);
      return chosen && contentOf(chosen, rendering);
    },
  };
}

function stepOf(
  piece: CodePiece,
  fillerFor: (nested: WordField) => Filler | undefined,
): Step | undefined {
  if (piece.type === 'text') {
    return { content: textRun(piece.text, runProperties(piece.run)), literal: piece.text };
  }
  if (piece.type === 'element') return elementStep(piece.element);

  const filler = fillerFor(piece.field);
  const content = shownField(piece.field);
  if (!filler) {
    const hasNested = piece.field.code.some(({ type }) => type === 'field');
    return hasNested ? undefined : { content, literal: undefined };
  }
  // A form field that goes by its name and has no value stays, but the IF around it need not.
  if (!filler.bindings.every(({ field }) => field.optional)) return filler;
  return { ...filler, render: (rendering) => filler.render(rendering) ?? content };
}

function elementStep(element: XmlElement): Step | undefined {
  if (element.name === 'w:tbl') return undefined;
  if (element.name !== 'w:p') {
    return { content: `<w:r>${runProperties(element.parent)}${element.xml}</w:r>`, literal: '' };
  }
  const base = element.child('w:pPr')?.xml ?? '';
  const content: ValueBlock[] = [
    { type: 'paragraph', runs: '' },
    { type: 'paragraph', runs: '', base },
  ];
  return { content, literal: '\n' };
}

/** Inside an instruction, Word stores a nested field's result as instruction text too. */
function shownField({ first, last = first, resultRun = last }: WordField): string {
  const result = first.source.slice(resultRun.start, last.end);
  return (
    first.source.slice(first.start, resultRun.start) + result.replace(/(<\/?w:)instrText/g, '$1t')
  );
}

function partsOf(steps: readonly Step[], rendering: Rendering): OperandPart[] | undefined {
  const parts: OperandPart[] = [];
  for (const step of steps) {
    const text = 'literal' in step ? (step.literal ?? '') : step.text(rendering);
    if (text === undefined) return undefined;
    parts.push({ text, isValue: !('literal' in step) });
  }
  return parts;
}

function operandOf(steps: readonly Step[], rendering: Rendering): Operand | undefined {
  const parts = partsOf(steps, rendering);
  if (!parts) return undefined;
  const text = parts.map((part) => part.text).join('');
  const fillers = steps.filter((step) => 'bindings' in step);
  const read = fillers.length === 1 ? fillers[0]?.readNumber : undefined;
  const bindings = fillers.flatMap((filler) => filler.bindings);
  return { parts, text, number: read ? read(text) : numberIn(text, bindings, rendering) };
}

function contentOf(steps: readonly Step[], rendering: Rendering): Content | undefined {
  const blocks: ValueBlock[] = [];
  for (const step of steps) {
    const content = 'literal' in step ? step.content : step.render(rendering);
    if (content === undefined) return undefined;
    appendContent(blocks, content);
  }
  return simplified(blocks);
}
