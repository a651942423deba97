// Curves of one variable, read from tables because layers need them at every sample.
import { sin, TURN } from '../../sim/base/math.ts';
import { hashUnit } from '../../sim/base/random.ts';

const SINE_STEPS = 256;
const SINES = Float64Array.from({ length: SINE_STEPS + 1 }, (_, step) => sin((TURN * step) / SINE_STEPS));

/** The sine of an angle in turns, good to 1e-4. */
export function wave(turns: number): number {
  const position = turns * SINE_STEPS;
  const whole = Math.floor(position);
  const step = whole & (SINE_STEPS - 1);
  return SINES[step] + (SINES[step + 1] - SINES[step]) * (position - whole);
}

const KNOT_COUNT = 4096;
const KNOTS = Float64Array.from({ length: KNOT_COUNT }, (_, knot) => 2 * hashUnit(1, knot) - 1);

/** A smooth random curve within -1 to 1, with features one unit long. `track`, a hash, chooses the curve. */
export function meander(track: number, position: number): number {
  const whole = Math.floor(position);
  const t = position - whole;
  // Each track walks the table with its own odd stride, so that none is a shifted copy of another.
  const stride = (track >> 12) | 1;
  const knot = (track + Math.imul(whole, stride)) | 0;
  const from = KNOTS[knot & (KNOT_COUNT - 1)];
  return from + (KNOTS[(knot + stride) & (KNOT_COUNT - 1)] - from) * t * t * (3 - 2 * t);
}

/** One of the four bytes of a hash, as a number between 0 and 1: four draws for the price of one. */
export const byteShare = (bits: number, byte: 0 | 1 | 2 | 3): number => (((bits >> (8 * byte)) & 255) + 0.5) / 256;

/** The same, between -1 and 1. */
export const byteSigned = (bits: number, byte: 0 | 1 | 2 | 3): number => (((bits >> (8 * byte)) & 255) - 127.5) / 128;
