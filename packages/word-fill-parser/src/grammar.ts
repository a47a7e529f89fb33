import {
  type CustomPatternMatcherFunc,
  createToken,
  EmbeddedActionsParser,
  type IToken,
  Lexer,
  type TokenType,
} from 'chevrotain';
import { readQuotedValue } from './quoted-value.js';
import { NAME_PATTERN, type WordFunction, type WordFunctionCall } from './syntax.js';

/** Chevrotain drops the `u` flag of a plain pattern, and with it `\p{L}`. */
function unicodePattern(source: string): CustomPatternMatcherFunc {
  const pattern = new RegExp(source, 'uy');
  return (text, offset) => {
    pattern.lastIndex = offset;
    return pattern.exec(text);
  };
}

const quotedPattern: CustomPatternMatcherFunc = (text, offset) => {
  const quoted = readQuotedValue(text, offset);
  if (quoted === undefined) return null;
  const match: [string] = [text.slice(offset, quoted.end)];
  return Object.assign(match, { payload: quoted.value });
};

function createTokens() {
  const token = (name: string, pattern: RegExp | CustomPatternMatcherFunc, more = {}): TokenType =>
    createToken({ name, pattern, line_breaks: false, ...more });
  return {
    space: token('Space', unicodePattern('[\\s\\u200b]+'), { group: Lexer.SKIPPED }),
    name: token('Name', unicodePattern(NAME_PATTERN)),
    dot: token('Dot', /\./),
    open: token('Open', /\(/, { push_mode: 'argument' }),
    close: token('Close', /\)/, { pop_mode: true }),
    bar: token('Bar', /\|/),
    hash: token('Hash', /#/),
    quoted: token('Quoted', quotedPattern),
    unquoted: token('Unquoted', unicodePattern('[^()|#]+')),
    // No rule takes this, so the parser reports every mistake, with what it expected there.
    stray: token('Stray', unicodePattern('[^]')),
  };
}

type Tokens = ReturnType<typeof createTokens>;

/**
 * ```
 * expression = Name call*
 * call       = "." Name "(" list ("#" list)? ")"
 * list       = value ("|" value)*
 * value      = (Quoted | Unquoted)?
 * ```
 */
class WordFunctionParser extends EmbeddedActionsParser {
  readonly #tokens: Tokens;

  constructor(tokens: Tokens) {
    super(Object.values(tokens), { maxLookahead: 1 });
    this.#tokens = tokens;
    this.performSelfAnalysis();
  }

  readonly expression = this.RULE('expression', (): WordFunction => {
    const field = this.CONSUME(this.#tokens.name);
    const calls: WordFunctionCall[] = [];
    this.MANY(() => calls.push(this.SUBRULE(this.call)));
    return this.ACTION(() => {
      const start = field.startOffset;
      const end = calls.at(-1)?.span?.end ?? start + field.image.length;
      return { field: field.image, calls, span: { start, end } };
    });
  });

  private readonly call = this.RULE('call', (): WordFunctionCall => {
    this.CONSUME(this.#tokens.dot);
    const name = this.CONSUME(this.#tokens.name);
    const open = this.CONSUME(this.#tokens.open);
    const list = this.SUBRULE(this.list);
    const mapsTo = this.OPTION(() => {
      this.CONSUME(this.#tokens.hash);
      return this.SUBRULE2(this.list);
    });
    const close = this.CONSUME(this.#tokens.close);
    return this.ACTION(() => ({
      name: name.image.toLowerCase(),
      args: close.startOffset === open.startOffset + 1 ? [] : list,
      ...(mapsTo && { mapsTo }),
      span: { start: name.startOffset, end: close.startOffset + 1 },
    }));
  });

  private readonly list = this.RULE('list', (): string[] => {
    const values = [this.SUBRULE(this.value)];
    this.MANY(() => {
      this.CONSUME(this.#tokens.bar);
      values.push(this.SUBRULE2(this.value));
    });
    return values;
  });

  private readonly value = this.RULE('value', (): string =>
    this.OR([
      { ALT: () => this.CONSUME(this.#tokens.quoted).payload },
      { ALT: () => this.CONSUME(this.#tokens.unquoted).image },
      { ALT: () => '' },
    ]),
  );
}

/** Where parsing stopped: at `token`, or at the end of the text if there is none. */
export interface ParseFailure {
  token: IToken | undefined;
  before: IToken[];
}

/** Builds the lexer and the parser, which takes some milliseconds: do it once. */
export function createGrammar(): (source: string) => WordFunction | ParseFailure {
  const tokens = createTokens();
  const { space, name, dot, open, close, bar, hash, quoted, unquoted, stray } = tokens;
  const modes = {
    chain: [space, name, dot, open, stray],
    argument: [close, bar, hash, quoted, unquoted, stray],
  };
  const lexer = new Lexer(
    { modes, defaultMode: 'chain' },
    { positionTracking: 'onlyOffset', safeMode: true },
  );
  const parser = new WordFunctionParser(tokens);

  return (source) => {
    const input = lexer.tokenize(source).tokens;
    parser.input = input;
    const expression = parser.expression();
    const [error] = parser.errors;
    if (error === undefined) return expression;
    const index = input.indexOf(error.token);
    return { token: input[index], before: index < 0 ? input : input.slice(0, index) };
  };
}
