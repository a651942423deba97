import { hash } from '../../sim/base/random.ts';
import { B_SPLINE, Lattice } from './lattice.ts';

/** Uniform 32-bit values have a deviation of 2³¹/√3, of which the spline's smoothing leaves 151/315. */
const TO_UNIT_DEVIATION = Math.sqrt(3) / 0x8000_0000 / (151 / 315);

/** Smooth noise of mean 0 and deviation 1. Its blobs are about twice the spacing across. */
export function noiseLattice(seed: number, spacingXPx: number, spacingYPx = spacingXPx): Lattice {
  return new Lattice(spacingXPx, spacingYPx, B_SPLINE, (nodes, firstColumn, count, row) => {
    for (let i = 0; i < count; i++) nodes[i] = hash(seed, row, firstColumn + i) * TO_UNIT_DEVIATION;
  });
}
