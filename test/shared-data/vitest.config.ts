import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/shared-data/*.test.ts'], maxWorkers: 2, isolate: false, testTimeout: 180_000 },
});
