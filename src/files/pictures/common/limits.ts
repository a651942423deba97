import { InputError, refuse } from '../../../../sim/base/input-error.ts';

const MAX_SIDE_PX = 30_000;
export const MAX_PIXELS = 2 ** 27;
export const MAX_UNPACKED_BYTES = 2 ** 30;
export const MAX_LAYERS = 4000;
export const MAX_GROUP_DEPTH = 64;

export function checkSize(width: number, height: number, place: string, leastPx = 1): void {
  if (
    ![width, height].every((side) => Number.isInteger(side) && side >= leastPx && side <= MAX_SIDE_PX) ||
    width * height > MAX_PIXELS
  )
    refuse(place, `${leastPx} to ${MAX_SIDE_PX} px a side and at most ${MAX_PIXELS} pixels`, `${width}x${height}`);
}

export function damaged(place: string, cause: string): never {
  throw new InputError(`${place} is cut short or damaged: ${cause}.`);
}

/** Counts what a file's layers take in all. */
export class Budget {
  private bytesSpent = 0;

  constructor(private readonly maxBytes = MAX_UNPACKED_BYTES) {}

  spend(byteCount: number): void {
    this.bytesSpent += byteCount;
    if (this.bytesSpent > this.maxBytes)
      refuse('the pixels', `at most ${this.maxBytes} bytes unpacked`, this.bytesSpent);
  }
}
