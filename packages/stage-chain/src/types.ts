import type { StageExecutor } from '@formstage/stages';
import type { LocalVariables } from './locals.js';
import type { CloseErrorHook } from './resources.js';

/** Settings for a chain and the steps added to it. */
export interface StageChainOptions {
  /** Runs every callback, as if each method were its `Async` form. By default they run at once. */
  executor?: StageExecutor | undefined;
  /** Hears of errors in closing a resource, which are otherwise ignored, as are its own. */
  onCloseError?: CloseErrorHook | undefined;
}

export type Awaitable<T> = T | PromiseLike<T>;
export type Test<T> = (value: T) => unknown;
export type ErrorClass<E> = abstract new (...parameters: never[]) => E;
export type Open<T, A> = (value: T) => Awaitable<A>;
export type Close<A> = (resource: NonNullable<A>) => unknown;
export type Combine<T, A, U> = (value: T, resource: A) => Awaitable<U>;
export type FilePath = string | URL | null | undefined;

/** What returns are held to: the result type if one was declared, or else nothing. */
export type BoundOf<R> = [R] extends [never] ? unknown : R;

/** Any chain with this value and these returns. */
export interface ChainOf<T, R> {
  readonly '~chain': { value: T; returns: R };
}

interface LocalsOf<Values, Named, Latest> {
  next: unknown;
  bind: unknown;
  readonly '~locals'?: [Values, Named, Latest];
}

type Settled<X> =
  Awaited<X> extends infer Y ? (Y extends ChainOf<infer T, unknown> ? T : Y) : never;
type Returns<X> = X extends ChainOf<unknown, infer R> ? R : never;

/** What `thenCompose` takes from its callback. */
export type Composable<Bound> =
  ChainOf<unknown, Bound> | LocalsOf<unknown, unknown, unknown> | PromiseLike<unknown>;

/** The value that `thenCompose` goes on with. */
export type ComposedValue<X> = '~locals' extends keyof X
  ? X extends LocalsOf<infer Values extends unknown[], infer Named, infer Latest>
    ? [keyof Latest] extends [never]
      ? Values extends [...infer Earlier, infer Last]
        ? LocalVariables<[...Earlier, Settled<Last>], Named>
        : X
      : LocalVariables<Values, Named, { readonly [Name in keyof Latest]: Settled<Latest[Name]> }>
    : never
  : Settled<X>;

/** The returns that `thenCompose` takes over from an inner chain. */
export type ComposedReturns<X> = '~locals' extends keyof X
  ? X extends LocalsOf<infer Values, unknown, infer Latest>
    ? [keyof Latest] extends [never]
      ? Values extends [...unknown[], infer Last]
        ? Returns<Awaited<Last>>
        : never
      : Returns<Awaited<Latest[keyof Latest]>>
    : never
  : Returns<X>;
