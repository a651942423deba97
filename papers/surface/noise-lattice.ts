import { hash } from '../../sim/base/random.ts';
import { B_SPLINE, Lattice } from './lattice.ts';

/** Uniform bytes have a deviation of 128/√3, of which the spline's smoothing leaves 151/315. */
const TO_UNIT_DEVIATION = Math.sqrt(3) / 128 / (151 / 315);
const NODE_VALUES = Float64Array.from({ length: 256 }, (_, byte) => (byte - 127.5) * TO_UNIT_DEVIATION);

/** Smooth noise of mean 0 and deviation 1. Its blobs are about twice the spacing across. */
export function noiseLattice(seed: number, spacingXPx: number, spacingYPx = spacingXPx): Lattice {
  return new Lattice(spacingXPx, spacingYPx, B_SPLINE, (nodes, firstColumn, count, row) => {
    // The four bytes of a hash serve four nodes.
    let bits = hash(seed, row, firstColumn >> 2);
    for (let i = 0, column = firstColumn; i < count; i++, column++) {
      if ((column & 3) === 0) bits = hash(seed, row, column >> 2);
      nodes[i] = NODE_VALUES[(bits >> (8 * (column & 3))) & 255];
    }
  });
}
