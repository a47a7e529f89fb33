import type { WordFunctionEffect, WordFunctionImplementation } from './evaluation.js';
import { saysNo } from './says-no.js';
import { mapOptions, readColumn } from './select-options.js';
import type { WordFunctionCall } from './syntax.js';

interface Signature {
  /** Completes the sentence "name() takes …". */
  expected: string;
  fits(call: WordFunctionCall): boolean;
}

interface BuiltIn {
  takes: Signature;
  apply: WordFunctionImplementation;
}

const PIXELS = /^\s*(?:(\d+(?:\.\d+)?)\s*(?:px\s*)?)?$/i;

const nothing: Signature = {
  expected: 'no argument',
  fits: ({ args, mapsTo }) => !mapsTo && args.join('|').trim() === '',
};
const anyValues: Signature = { expected: 'values without "#"', fits: ({ mapsTo }) => !mapsTo };
const someValues: Signature = {
  expected: 'a value to look for, as in con("5")',
  fits: ({ args, mapsTo }) => !mapsTo && args.length > 0,
};
const column: Signature = {
  expected: 'one column name, as in lst("col0")',
  fits: ({ args, mapsTo }) => !mapsTo && args.length === 1,
};
const pairs: Signature = {
  expected: 'as many values after "#" as before it, as in rep("on"|"off"#"x"|"o")',
  fits: ({ args, mapsTo }) => mapsTo?.length === args.length,
};
const size: Signature = {
  expected: 'a width and a height in pixels, each optional, as in image("579"|"410")',
  fits: ({ args, mapsTo }) =>
    !mapsTo && args.length <= 2 && args.every((arg) => PIXELS.test(arg) && pixels(arg) !== 0),
};

function pixels(arg = ''): number | undefined {
  const digits = PIXELS.exec(arg)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

const flag = (condition: boolean): string[] => [condition ? '1' : '0'];

const containsAny = (values: readonly string[], wanted: readonly string[]): boolean =>
  values.some((value) => wanted.includes(value));

function image(source: 'url' | 'base64'): BuiltIn {
  return {
    takes: size,
    apply: (_, { args }) => ({
      type: 'image',
      source,
      widthPx: pixels(args[0]),
      heightPx: pixels(args[1]),
    }),
  };
}

function removal(target: Extract<WordFunctionEffect, { type: 'removal' }>['target']): BuiltIn {
  return {
    takes: anyValues,
    apply(values, { args }) {
      const fires =
        args.length === 0
          ? values.every((value) => value === '')
          : containsAny(values.length === 0 ? [''] : values, args);
      return fires ? { type: 'removal', target } : values;
    },
  };
}

export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries<BuiltIn>({
    empty: { takes: nothing, apply: (values) => flag(values.length === 0 || values.includes('')) },
    con: { takes: someValues, apply: (values, { args }) => flag(containsAny(values, args)) },
    cnt: { takes: nothing, apply: (values) => [String(values.length)] },
    rep: {
      takes: pairs,
      apply: (values, { args, mapsTo }) =>
        values.map((value) => mapsTo?.[args.indexOf(value)] ?? value),
    },
    lsttxt: {
      takes: nothing,
      apply: (values, _, context) =>
        mapOptions(values, context, (option) => option.text ?? String(option.value)),
    },
    lsttitle: {
      takes: nothing,
      apply: (values, _, context) => mapOptions(values, context, (option) => option.title ?? ''),
    },
    lst: {
      takes: column,
      apply: (values, { args: [name = ''] }, context) =>
        mapOptions(values, context, (option) => readColumn(option, name, context)),
    },
    rmp: removal('paragraph'),
    rmr: removal('row'),
    rmt: removal('table'),
    rmtp: removal('table-and-paragraph'),
    cf: { takes: nothing, apply: () => ({ type: 'font', font: 'Wingdings' }) },
    image: image('url'),
    b64img: image('base64'),
    url: { takes: nothing, apply: () => ({ type: 'link' }) },
    cb: {
      takes: anyValues,
      apply: (values, { args }) => ({
        type: 'checkbox',
        checked:
          args.length === 0 ? values.some((value) => !saysNo(value)) : containsAny(values, args),
      }),
    },
  }),
);
