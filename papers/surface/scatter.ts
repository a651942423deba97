import { hash } from '../../sim/base/random.ts';
import type { Samples } from './samples.ts';
import { byteShare } from './waves.ts';

/** One scattered thing: where it lies, in px, and the hash from which its shape is drawn. */
export interface Site {
  x: number;
  y: number;
  bits: number;
}

export interface Scattering {
  readonly seed: number;
  /** There is one site for each square of this side. */
  readonly spacingPx: number;
  /** The furthest that anything is drawn from its site. */
  readonly reachPx: number;
}

/**
 * Draws every site that can touch a region. Sites come in the same order for every region, so sums round alike.
 * Each lies anywhere in its cell and each row of cells is shifted by chance, which leaves no trace of the grid.
 */
export function scatter(
  { seed, spacingPx, reachPx }: Scattering,
  draw: (samples: Samples, site: Readonly<Site>) => void,
): (samples: Samples) => void {
  const site: Site = { x: 0.5, y: 0.5, bits: 0 };
  return (samples) => {
    const { xs, ys, side } = samples;
    const left = xs[0] - reachPx;
    const right = xs[side - 1] + reachPx;
    const lastRow = Math.floor((ys[side - 1] + reachPx) / spacingPx);
    for (let row = Math.floor((ys[0] - reachPx) / spacingPx); row <= lastRow; row++) {
      const rowSeed = hash(seed, row);
      const shift = byteShare(rowSeed, 0);
      const lastColumn = Math.floor(right / spacingPx - shift);
      for (let column = Math.floor(left / spacingPx - shift); column <= lastColumn; column++) {
        const place = hash(rowSeed, column);
        site.x = (column + shift + (place & 0xffff) / 0x10000) * spacingPx;
        site.y = (row + (place >>> 16) / 0x10000) * spacingPx;
        site.bits = hash(rowSeed, column, 1);
        draw(samples, site);
      }
    }
  };
}
