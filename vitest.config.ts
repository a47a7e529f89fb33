import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['{packages,tooling,examples}/*/{src,test}/**/*.test.ts', 'test/**/*.test.ts'],
    setupFiles: ['tooling/testing/src/seed.ts'],
    // No test measures time, so these only have to catch a hang on a slow, busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: '100%',
  },
});
