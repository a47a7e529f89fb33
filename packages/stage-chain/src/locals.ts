import { StageArgumentError } from '@formstage/stages';

type Nothing = Record<never, never>;

/** `[A, B]` as `{ x1: A, x2: B }`. The extra element in front makes the indexes count from 1. */
type Numbered<Values extends unknown[], Shifted = [unknown, ...Values]> = {
  readonly [Index in keyof Shifted as Index extends '0'
    ? never
    : Index extends `${number}`
      ? `x${Index}`
      : never]: Shifted[Index];
};

type Reserved = 'next' | 'bind' | 'then' | `x${number}`;

/** The ways to add a local variable. Both leave the old set as it is. */
export interface LocalVariableMethods<Values extends unknown[], Named, Latest> {
  /** New locals with `value` as the next of `x1`, `x2`, … */
  next<X>(value: X): LocalVariables<[...Values, X], Named & Latest>;
  /** New locals with `value` under a name that is still free. It takes no number. */
  bind<Name extends string, X>(
    name: Name extends Reserved | keyof Named | keyof Latest ? never : Name,
    value: X,
  ): LocalVariables<Values, Named & Latest, { readonly [Key in Name]: X }>;
  /** Only for the compiler, which reads the three parts back from here. */
  readonly '~locals'?: [Values, Named, Latest];
}

/**
 * The values that a chain has gathered: `Values` as `x1`, `x2`, … and `Named` by name. `Latest`
 * holds the local that was added last, if it was bound by name.
 */
export type LocalVariables<
  Values extends unknown[] = [],
  Named = Nothing,
  Latest = Nothing,
> = LocalVariableMethods<Values, Named, Latest> & Numbered<Values> & Named & Latest;

export class Locals {
  [name: string]: unknown;
  #count = 0;
  #latest = '';

  /** The local that was added last. */
  static latest(locals: Locals): unknown {
    return locals[locals.#latest];
  }

  static withLatest(locals: Locals, value: unknown): Locals {
    if (Object.is(value, Locals.latest(locals))) return locals;
    return locals.#with(locals.#latest, value, locals.#count);
  }

  next(value: unknown): Locals {
    return this.#with(`x${this.#count + 1}`, value, this.#count + 1);
  }

  bind(name: string, value: unknown): Locals {
    // A local called `then` would make the whole set look like a promise.
    if (typeof name !== 'string' || name in this || /^(then|x\d+|)$/.test(name)) {
      throw new StageArgumentError(`a name that is still free, unlike "${String(name)}"`, name);
    }
    return this.#with(name, value, this.#count);
  }

  #with(name: string, value: unknown, count: number): Locals {
    const locals = Object.assign(new Locals(), this);
    (locals as Locals)[name] = value;
    locals.#count = count;
    locals.#latest = name;
    return locals;
  }
}
