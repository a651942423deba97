import { defineConfig } from 'vitest/config';

export default defineConfig({ test: { include: ['test/shared-data/*.test.ts'], testTimeout: 180_000 } });
