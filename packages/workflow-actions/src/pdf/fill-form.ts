import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import fontkit from '@cantoo/fontkit';
import {
  PDFCheckBox,
  PDFDocument,
  PDFDropdown,
  type PDFField,
  PDFOptionList,
  PDFRadioGroup,
  PDFTextField,
} from '@cantoo/pdf-lib';
import { placeholderText } from '@formstage/placeholders';
import { NodeError } from '@formstage/workflow';
import { reasonOf } from '../errors.js';

interface Filling {
  /** Undefined leaves the field as it is. */
  valueFor(field: string): unknown;
  font: Uint8Array | undefined;
  flatten: boolean;
  warn(message: string): void;
}

async function open(template: Uint8Array): Promise<PDFDocument> {
  try {
    const document = await PDFDocument.load(template, { updateMetadata: false });
    // Loading forgives much; reading the form is what shows a broken file.
    document.getForm().getFields();
    return document;
  } catch (cause) {
    const reason = /encrypted/i.test(reasonOf(cause))
      ? 'it is password-protected'
      : `it is no PDF, or damaged (${reasonOf(cause)})`;
    throw new NodeError('INVALID_TEMPLATE', `The template cannot be read: ${reason}.`, { cause });
  }
}

export async function fieldNames(template: Uint8Array): Promise<string[]> {
  return (await open(template))
    .getForm()
    .getFields()
    .map((field) => field.getName());
}

export async function fillForm(template: Uint8Array, filling: Filling): Promise<Uint8Array> {
  const document = await open(template);
  document.registerFontkit(fontkit);
  const fontBytes =
    filling.font ??
    (await readFile(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf')));
  // A form that stays open needs the whole font, for what people type later.
  const font = await document
    .embedFont(fontBytes, { subset: filling.flatten })
    .catch((cause: unknown) => {
      throw new NodeError('INVALID_FONT', `The font cannot be read: ${reasonOf(cause)}.`, {
        cause,
      });
    });
  const covered = new Set(font.getCharacterSet());

  const form = document.getForm();
  for (const field of form.getFields()) {
    const value = filling.valueFor(field.getName());
    if (value === undefined) continue;
    const shown = setField(field, value, filling.warn);
    const missing = [...shown].find(
      (character) => character !== '\n' && !covered.has(character.codePointAt(0) ?? 0),
    );
    if (missing)
      throw new NodeError(
        'MISSING_GLYPH',
        `The font has no "${missing}", which the field "${field.getName()}" needs. Name another as "font".`,
      );
  }
  form.updateFieldAppearances(font);
  if (filling.flatten) form.flatten({ updateFieldAppearances: false });
  return document.save({ updateFieldAppearances: false });
}

/** Gives the text that will be drawn. */
function setField(field: PDFField, value: unknown, warn: Filling['warn']): string {
  const text = placeholderText(value)
    .normalize()
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n]/gu, ' ');
  if (field instanceof PDFTextField) {
    const maxLength = field.getMaxLength() ?? Infinity;
    if (text.length > maxLength)
      throw new NodeError(
        'VALUE_TOO_LONG',
        `The field "${field.getName()}" holds ${maxLength} characters, not ${text.length}.`,
      );
    field.setText(field.isMultiline() ? text : text.replaceAll('\n', ' '));
    return text;
  }
  if (field instanceof PDFCheckBox) {
    if (/^(?:|0|false|no|off)$/i.test(text.trim())) field.uncheck();
    else field.check();
    return '';
  }
  if (
    !(
      field instanceof PDFRadioGroup ||
      field instanceof PDFDropdown ||
      field instanceof PDFOptionList
    )
  )
    return '';
  const chosen = [value].flat().map(placeholderText).filter(Boolean);
  if (chosen.length === 0) field.clear();
  else if (!(field instanceof PDFRadioGroup)) return choose(field, chosen, warn);
  else if (field.getOptions().includes(text)) field.select(text);
  else warn(`The field "${field.getName()}" has no option ${JSON.stringify(text)}.`);
  return '';
}

/** A list shows one text for an option, and may store another. Either chooses it. */
function choose(
  field: PDFDropdown | PDFOptionList,
  chosen: string[],
  warn: Filling['warn'],
): string {
  const options = field.acroField
    .getOptions()
    .map(({ value, display }) => [value.decodeText(), (display ?? value).decodeText()] as const);
  const shown = chosen.flatMap((choice) => {
    const found =
      options.find((option) => option.includes(choice))?.[1] ??
      (field instanceof PDFDropdown && field.isEditable() ? choice : undefined);
    if (found === undefined)
      warn(`The field "${field.getName()}" has no option ${JSON.stringify(choice)}.`);
    return found ?? [];
  });
  if (shown.length > 0) field.select(shown);
  return shown.join('');
}
