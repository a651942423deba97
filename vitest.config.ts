import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

const isLong = ({ moduleId }: TestSpecification): boolean => /install|marathon/.test(moduleId);

/** Started last, a long file would leave the other core idle. */
class LongestFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    return (await super.sort(files)).toSorted((a, b) => Number(isLong(b)) - Number(isLong(a)));
  }
}

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/shared-data/**'],
    globalSetup: ['test/support/chromium.mjs', 'test/support/bundle.ts'],
    maxWorkers: 2,
    // The engine has no globals, so files can share what has been loaded and compiled.
    isolate: false,
    sequence: { sequencer: LongestFirst },
    // Tests paint and wait for real drying, on machines of any speed.
    testTimeout: 180_000,
    hookTimeout: 300_000,
  },
});
