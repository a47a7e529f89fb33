import { caseFormat } from './formats/letter-case.js';

const SWITCH = /\s*\\(?:([*#@bf])\s*(?:["“„]((?:\\.|[^"“”\\])*)["”“]|([^\s\\]*))|[a-z!])/isy;

/** What follows the word MERGEFIELD. */
export interface MergeInstruction {
  /** The name or expression. */
  readonly subject: string;
  /** From `\b` and `\f`. They show only beside a value. */
  readonly before: string;
  readonly after: string;
  /** `\* CHARFORMAT`: the value is formatted like the instruction. */
  readonly formatsLikeCode: boolean;
  /** From `\#` and `\@`. */
  readonly numberPicture: string | undefined;
  readonly datePicture: string | undefined;
  readonly letterCase: ((text: string) => string) | undefined;
}

const unescaped = (text: string): string => text.replace(/\\(["\\])/g, '$1');

export function readMergeInstruction(instruction: string): MergeInstruction {
  const text = instruction.slice('MERGEFIELD'.length).trimStart();
  const end = endOfSubject(text);
  const written = text.slice(0, end).trim();
  const quoted = /^["“„](.*)["”“]$/s.exec(written)?.[1];

  const switches = new Map<string, string>();
  let letterCase: MergeInstruction['letterCase'];
  let formatsLikeCode = false;
  SWITCH.lastIndex = end;
  for (let match = SWITCH.exec(text); match; match = SWITCH.exec(text)) {
    const argument = unescaped(match[2] ?? match[3] ?? '');
    switches.set(match[1]?.toLowerCase() ?? '', argument);
    if (match[1] !== '*') continue;
    letterCase = caseFormat(argument) ?? letterCase;
    formatsLikeCode ||= argument.toLowerCase() === 'charformat';
  }

  return {
    subject: quoted === undefined ? written : unescaped(quoted),
    before: switches.get('b') ?? '',
    after: switches.get('f') ?? '',
    formatsLikeCode,
    numberPicture: switches.get('#'),
    datePicture: switches.get('@'),
    letterCase,
  };
}

/** The first switch outside the parentheses of a call, where a backslash starts an escape. */
function endOfSubject(text: string): number {
  let depth = 0;
  let inQuotes = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '\\') {
      const isFormat = text[at + 1] === '*';
      if (isFormat || (depth <= 0 && !inQuotes && text[at + 1] !== '"')) return at;
      at++;
    } else if (character === '"') inQuotes = !inQuotes;
    else if (!inQuotes && character === '(') depth++;
    else if (!inQuotes && character === ')') depth--;
  }
  return text.length;
}
