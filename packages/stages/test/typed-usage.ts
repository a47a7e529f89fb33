// Compiled by types.test.ts, and never run. It imports the build, whose declarations lack the
// internal members.

import { Aborted, CompletableFuture, StagedFuture, Timeout, Tracing } from '@formstage/stages';
import { expectTypeOf } from 'vitest';

declare function findRecord(key: string, signal: AbortSignal): Promise<{ id: number } | null>;
declare const number: CompletableFuture<number>;
declare const text: Promise<string>;

const chain = StagedFuture.async({ tracing: Tracing.debug(console) })
  .thenIf(({ signal }) => findRecord('a', signal))
  .withTimeout(25_000)
  .thenIf((record) => record.id || undefined)
  .withTimeout(10, () => 'late')
  .whenAborted(() => {})
  .whenFailed(() => {});
expectTypeOf(chain.unwrap()).toEqualTypeOf<CompletableFuture<number | string | undefined>>();
expectTypeOf(await chain).toEqualTypeOf<number | string | undefined>();
// @ts-expect-error a timeout belongs to a task, not to a completer
chain.withTimeout(10);
// @ts-expect-error a chain starts with a task
StagedFuture.sync().whenFinal(() => {});

expectTypeOf(number).toExtend<PromiseLike<number>>();
expectTypeOf(number.thenApply(() => text)).toEqualTypeOf<CompletableFuture<Promise<string>>>();
expectTypeOf(number.thenCompose(() => text)).toEqualTypeOf<CompletableFuture<string>>();
expectTypeOf(number.handle(() => text)).toEqualTypeOf<CompletableFuture<string>>();
expectTypeOf(number.exceptionally(() => text)).toEqualTypeOf<CompletableFuture<number | string>>();
expectTypeOf(CompletableFuture.anyOf(number, [text])).toEqualTypeOf<
  CompletableFuture<number | string>
>();
expectTypeOf(Timeout.within(text, 5, () => 0)).toEqualTypeOf<CompletableFuture<string | number>>();
expectTypeOf(Aborted.whenAborted(text, () => {})).toEqualTypeOf<CompletableFuture<string>>();
// @ts-expect-error thenCompose needs something to await
number.thenCompose((value) => value);
