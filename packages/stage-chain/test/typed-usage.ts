// Compiled by types.test.ts, and never run.
import { type CompletableFuture, directExecutor } from '@formstage/stages';
import { expectTypeOf } from 'vitest';
import { type LocalVariables, StageChain } from '../src/index.js';
import { describeUpdate, type PluginUpdate, type Store } from './plugin-update.js';

declare const store: Store;
declare const user: Promise<{ name: string } | undefined>;
declare const holds: () => boolean;

expectTypeOf(describeUpdate(store)).toExtend<CompletableFuture<PluginUpdate>>();

const declared = StageChain.begin<string>({ executor: directExecutor })
  .thenCompose((v) => v.next(user))
  .returnIf(
    (v) => !v.x1,
    () => 'nobody',
  )
  .thenApply((v) => v.next(42));
expectTypeOf(declared.finish((v) => `${v.x1} ${v.x2}`)).toEqualTypeOf<CompletableFuture<string>>();
declared.thenAccept((v) => {
  expectTypeOf(v.x1).toEqualTypeOf<{ name: string } | undefined>();
  expectTypeOf(v.x2).toEqualTypeOf<number>();
  // @ts-expect-error there is no third local
  v.x3;
});
// @ts-expect-error the result type is string
declared.returnIf(holds, () => 1);
// @ts-expect-error the result type is string
declared.finish((v) => v.x2);
// @ts-expect-error locals are no string
declared.finish();
// @ts-expect-error an inner chain's return becomes the outer one's
declared.thenCompose(() => StageChain.of(1).returnIf(holds, () => 1));
// @ts-expect-error there is nothing to await
declared.thenCompose(() => 1);

const inferred = StageChain.of(1)
  .returnIf(holds, async () => 'text')
  .returnNullIf(holds)
  .thenCompose((n) => StageChain.of([n]).returnIf(holds, holds))
  .returnIfCompose(holds, () => StageChain.of(new Date()));
expectTypeOf(await inferred.finish()).toEqualTypeOf<string | null | boolean | Date | number[]>();
expectTypeOf(
  await inferred
    .next(() => 0)
    .thenApply(String)
    .finish(),
).toEqualTypeOf<string>();

StageChain.begin()
  .thenApply((v) => v.next(user))
  .thenCompose((v) => v.bind('user', user))
  .thenCompose(async (v) => v.next(StageChain.of(1)))
  .withResource(
    () => ({ close() {}, size: 1 }),
    (v, file) => v.bind('file', file),
  )
  .withResourcePath(
    async () => 'folder',
    (v, path) => v.next(path),
  )
  .thenAccept((v) => {
    expectTypeOf(v.x1).toEqualTypeOf<typeof user>();
    expectTypeOf(v.user).toEqualTypeOf<Awaited<typeof user>>();
    expectTypeOf([v.x2, v.file.size]).toEqualTypeOf<number[]>();
    expectTypeOf(v.x3).toEqualTypeOf<string>();
    // @ts-expect-error the name is taken
    v.bind('user', 1);
  });

// @ts-expect-error a number cannot be closed without a function for it
StageChain.expect().withResource(Math.random, String);

StageChain.failed(0).exceptionally(RangeError, (error) =>
  expectTypeOf(error).toEqualTypeOf<RangeError>(),
);

const second = (v: LocalVariables<[string, number]>) => v.x2;
expectTypeOf(
  await StageChain.begin()
    .thenApply((v) => v.next('').next(1))
    .finish(second),
).toEqualTypeOf<number>();

StageChain.begin()
  .thenCompose((v) => v.next(Promise.resolve(1 as const)))
  .thenCompose((v) => v.next(Promise.resolve(2 as const)))
  .thenCompose((v) => v.next(Promise.resolve(3 as const)))
  .thenCompose((v) => v.next(Promise.resolve(4 as const)))
  .thenCompose((v) => v.next(Promise.resolve(5 as const)))
  .thenCompose((v) => v.next(Promise.resolve(6 as const)))
  .thenCompose((v) => v.next(Promise.resolve(7 as const)))
  .thenCompose((v) => v.next(Promise.resolve(8 as const)))
  .thenCompose((v) => v.next(Promise.resolve(9 as const)))
  .thenCompose((v) => v.next(Promise.resolve(10 as const)))
  .thenCompose((v) => v.next(Promise.resolve(11 as const)))
  .thenCompose((v) => v.next(Promise.resolve(12 as const)))
  .thenCompose((v) => v.next(Promise.resolve(13 as const)))
  .thenCompose((v) => v.next(Promise.resolve(14 as const)))
  .thenCompose((v) => v.next(Promise.resolve(15 as const)))
  .thenCompose((v) => v.next(Promise.resolve(16 as const)))
  .thenCompose((v) => v.next(Promise.resolve(17 as const)))
  .thenCompose((v) => v.next(Promise.resolve(18 as const)))
  .thenCompose((v) => v.next(Promise.resolve(19 as const)))
  .thenCompose((v) => v.next(Promise.resolve(20 as const)))
  .thenCompose((v) => v.next(Promise.resolve(21 as const)))
  .thenCompose((v) => v.next(Promise.resolve(22 as const)))
  .thenCompose((v) => v.next(Promise.resolve(23 as const)))
  .thenCompose((v) => v.next(Promise.resolve(24 as const)))
  .thenCompose((v) => v.next(Promise.resolve(25 as const)))
  .thenCompose((v) => v.next(Promise.resolve(26 as const)))
  .thenCompose((v) => v.next(Promise.resolve(27 as const)))
  .thenCompose((v) => v.next(Promise.resolve(28 as const)))
  .thenCompose((v) => v.next(Promise.resolve(29 as const)))
  .thenCompose((v) => v.next(Promise.resolve(30 as const)))
  .thenAccept((v) =>
    expectTypeOf([v.x1, v.x17, v.x30] as const).toEqualTypeOf<readonly [1, 17, 30]>(),
  );
