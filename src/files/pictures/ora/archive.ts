import { unzipSync } from 'fflate';
import { InputError, refuse } from '../../../../sim/base/input-error.ts';
import { Budget, damaged } from '../common/limits.ts';

const MAX_ENTRIES = 20_000;

/** Unpacks one entry at a time, after checking the size that it declares. */
export function openArchive(bytes: Uint8Array): (path: string, maxBytes?: number) => Uint8Array | undefined {
  const budget = new Budget();
  return (path, maxBytes = Infinity) => {
    let count = 0;
    try {
      const found = unzipSync(bytes, {
        filter: ({ name, size, originalSize }) => {
          if (++count > MAX_ENTRIES) refuse('the archive', `at most ${MAX_ENTRIES} entries`, count);
          if (name.replace(/^\//, '') !== path.replace(/^\//, '')) return false;
          if (originalSize > maxBytes) refuse(name, `at most ${maxBytes} bytes`, originalSize);
          budget.spend(Math.max(size, originalSize));
          return true;
        },
      });
      return Object.values(found)[0];
    } catch (error) {
      if (error instanceof InputError) throw error;
      return damaged('the archive', (error as Error).message);
    }
  };
}
