import type { CodePiece } from './scan.js';

const TOKEN = /\\["\\]|["“”„]|\s+|<>|[<>]=?|=|\\|[^"“”„\s<>=\\]+/g;
const QUOTE = /^["“”„]$/;
const OPERATOR = /^[<>=]/;

/** `IF left operator right then else`. Only the template's text is split, never a value. */
export interface IfInstruction {
  readonly left: CodePiece[];
  readonly operator: string;
  readonly right: CodePiece[];
  readonly whenTrue: CodePiece[];
  readonly whenFalse: CodePiece[];
}

export function readIfInstruction(code: readonly CodePiece[]): IfInstruction | undefined {
  const words: CodePiece[][] = [];
  let word: CodePiece[] | undefined;
  let inQuotes = false;
  let operator: string | undefined;
  let operatorAt = 0;

  const add = (piece: CodePiece): void => {
    if (!word) {
      word = [];
      words.push(word);
    }
    const last = word.at(-1);
    if (last?.type === 'text' && piece.type === 'text' && last.run === piece.run) {
      word[word.length - 1] = { ...last, text: last.text + piece.text };
    } else {
      word.push(piece);
    }
  };

  pieces: for (const piece of code) {
    if (piece.type !== 'text') {
      if (inQuotes || piece.type === 'field') add(piece);
      continue;
    }
    for (const [token] of piece.text.matchAll(TOKEN)) {
      if (QUOTE.test(token)) {
        inQuotes = !inQuotes;
        word = inQuotes ? [] : undefined;
        if (word) words.push(word);
      } else if (inQuotes) {
        add({ ...piece, text: /^\\./.test(token) ? token.slice(1) : token });
      } else if (token === '\\') {
        break pieces;
      } else if (token.trim() === '') {
        word = undefined;
      } else if (OPERATOR.test(token) && (!operator || operatorAt === words.length)) {
        operator = (operator ?? '') + token;
        operatorAt = words.length;
        word = undefined;
      } else {
        add({ ...piece, text: token });
      }
    }
  }
  const [, left, right, whenTrue = [], whenFalse = []] = words;
  if (!left || !right || !operator || operatorAt !== 2) return undefined;
  return { left, operator, right, whenTrue, whenFalse };
}
