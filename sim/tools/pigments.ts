import { opticalDepth, type Pigment } from '../color/pigment.ts';
import { PAINT_AT, Part, type Plane } from '../kernel/layout.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { SUSPENDED_PLANES } from '../tiles/tile.ts';

/** Pigments and their amounts. They are kept apart so that coarse and fine ones can separate. */
export type Mixture = readonly { readonly pigment: Pigment; readonly amount: number }[];

/** In the order of the suspended planes. */
function suspend(paints: Mixture): number[] {
  const parts = SUSPENDED_PLANES.map(() => 0);
  for (const { pigment, amount } of paints) {
    const fine = amount * (1 - pigment.coarse);
    [1, ...pigment.absorption, pigment.scattering].forEach((value, part) => {
      parts[part] += value * fine;
      parts[Part.Count + part] += value * amount * pigment.coarse;
    });
    parts[Part.Stain] += pigment.staining * fine;
  }
  return parts;
}

const densityOf = (paints: Mixture): number =>
  paints.reduce((sum, { pigment, amount }) => sum + amount * opticalDepth(pigment), 0);

/** Gives the kernel the colours that lie side by side on a brush. Returns the planes they use, and their optical depth. */
export function loadPaint({ machine }: Sheet, colors: readonly Mixture[]): { planes: Plane[]; density: number } {
  const loads = colors.map(suspend);
  machine.heap.floats.set(loads.flat(), PAINT_AT / 4);
  return {
    planes: SUSPENDED_PLANES.filter((_, index) => loads.some((parts) => parts[index] > 0)),
    density: Math.max(...colors.map(densityOf)),
  };
}
