import { damaged } from '../../errors.js';
import type { Word97File } from '../../package/compound-file.js';
import { dataPointers } from './data-pointers.js';
import type { Fib } from './fib.js';

// A record is a picture header followed by an FFData structure: see [MS-DOC].
const HEADER = 0x44;
const BITS = HEADER + 4;
const FIRST_TEXT = HEADER + 10;
const F_OWN_HELP = 0x80;
const F_OWN_STAT = 0x100;
const TEXT = 0;
const CHECKBOX = 1;
const DROP_DOWN = 2;
const NO_CHOICE = 25;
const LIST_OF_ONE = [0xff, 0xff, 1, 0, 0, 0];

/** What LibreOffice loses or changes of a form field. */
export interface FormFieldTexts {
  readonly name: string;
  readonly isCheckbox: boolean;
  readonly defaultText: string;
  readonly format: string;
  readonly helpText: string;
  readonly statusText: string;
  readonly list: { readonly entries: readonly string[]; readonly choice: number } | undefined;
}

/**
 * Puts a unique tag into each form field, where LibreOffice keeps it: as the status text of a
 * text field, the name of a checkbox, or the only entry of a drop-down. Returns the fields by tag.
 * A changed record may be longer, so it is added at the stream's end.
 */
export function tagFormFields(file: Word97File, fib: Fib): Map<string, FormFieldTexts> {
  const fields = new Map<string, FormFieldTexts>();
  const data = file.stream('Data');
  if (!data) return fields;
  const added: Buffer[] = [];
  const moved = new Map<number, number>();
  let end = data.length;
  try {
    for (const pointer of dataPointers(fib)) {
      const at = pointer.readUInt32LE(0);
      if (!isFormField(data, at)) continue;
      if (!moved.has(at)) {
        const tag = `formstage-field-${fields.size}`;
        const { texts, tagged } = retag(data.subarray(at, at + data.readUInt32LE(at)), tag);
        fields.set(tag, texts);
        added.push(tagged);
        moved.set(at, end);
        end += tagged.length;
        // Records do not overlap, and a tag is shorter than a header.
        if (end > 3 * data.length) throw damaged('its form fields overlap');
      }
      pointer.writeUInt32LE(moved.get(at) ?? at);
    }
  } catch (error) {
    throw error instanceof RangeError ? damaged('its form fields cannot be read', error) : error;
  }
  file.replace('Data', Buffer.concat([data, ...added]));
  return fields;
}

function isFormField(data: Buffer, at: number): boolean {
  return (
    at + FIRST_TEXT <= data.length &&
    data.readUInt16LE(at + 4) === HEADER &&
    data.readInt32LE(at + HEADER) === -1
  );
}

function retag(record: Buffer, tag: string): { texts: FormFieldTexts; tagged: Buffer } {
  let at = FIRST_TEXT;
  const readNumber = (): number => {
    at += 2;
    return record.readUInt16LE(at - 2);
  };
  const readText = (terminator = 2): string => {
    const length = 2 * readNumber();
    at += length + terminator;
    return record.toString('utf16le', at - length - terminator, at - terminator);
  };
  const bits = record.readUInt16LE(BITS);
  const type = bits & 3;
  const name = readText();
  const nameEnd = at;
  const defaultText = type === TEXT ? readText() : '';
  const defaultChoice = type === TEXT ? 0 : readNumber();
  const format = readText();
  const help = readText();
  const statusStart = at;
  const status = readText();

  const counted = Buffer.from(String.fromCharCode(tag.length) + tag, 'utf16le');
  let pieces = [record.subarray(0, statusStart), counted, Buffer.alloc(2), record.subarray(at)];
  let list: FormFieldTexts['list'];
  if (type === CHECKBOX) {
    pieces = [record.subarray(0, FIRST_TEXT), counted, record.subarray(nameEnd - 2)];
  } else if (type === DROP_DOWN) {
    readText(); // The entry macro
    readText(); // The exit macro
    pieces = [record.subarray(0, at), Buffer.from(LIST_OF_ONE), counted];
    readNumber();
    const length = readNumber();
    readNumber();
    const choice = (bits >> 2) & 31;
    const entries = Array.from({ length }, () => readText(0));
    list = { entries, choice: choice === NO_CHOICE ? defaultChoice : choice };
  }
  const tagged = Buffer.concat(pieces);
  tagged.writeUInt32LE(tagged.length);
  tagged.writeUInt16LE(bits | F_OWN_STAT, BITS);
  // Without its flag, a text is the name of an AutoText entry. LibreOffice forgets the flag.
  const helpText = bits & F_OWN_HELP || /[(%]/.test(help) ? help : '';
  const statusText = bits & F_OWN_STAT ? status : '';
  return {
    texts: { name, isCheckbox: type === CHECKBOX, defaultText, format, helpText, statusText, list },
    tagged,
  };
}
