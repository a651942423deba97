import { Unzlib } from 'fflate';
import { Budget, damaged } from './limits.ts';

const MAX_RATIO = 1032;
const STEP_BYTES = 16_384;

/** Unpacks no more than `maxBytes`, in steps, so that a stream which holds more is never held whole. */
export function inflateUpTo(packed: Uint8Array, maxBytes: number, place: string): Uint8Array {
  new Budget().spend(maxBytes);
  const out = new Uint8Array(Math.min(maxBytes, packed.length * MAX_RATIO));
  let filled = 0;
  const stream = new Unzlib((part) => {
    const kept = part.subarray(0, out.length - filled);
    out.set(kept, filled);
    filled += kept.length;
  });
  try {
    for (let at = 0; at < packed.length && filled < out.length; at += STEP_BYTES)
      stream.push(packed.subarray(at, at + STEP_BYTES), at + STEP_BYTES >= packed.length);
  } catch (error) {
    damaged(place, `it does not unpack (${(error as Error).message})`);
  }
  return out.subarray(0, filled);
}

export function inflate(packed: Uint8Array, byteCount: number, place: string): Uint8Array {
  const out = inflateUpTo(packed, byteCount, place);
  return out.length === byteCount ? out : damaged(place, `it unpacks to ${out.length} bytes, not ${byteCount}`);
}
