import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/shared-data/**'],
    globalSetup: 'test/support/bundle.ts',
    maxWorkers: 2,
    // Tests paint and wait for real drying, on machines of any speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
