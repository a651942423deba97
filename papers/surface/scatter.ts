import { hash } from '../../sim/base/random.ts';
import type { Samples } from './samples.ts';
import { byteShare, wave } from './waves.ts';

/** One scattered thing: where it lies, in px, the way it points, and two hashes from which its shape is drawn. */
export interface Site {
  x: number;
  y: number;
  /** Never negative. */
  cosine: number;
  sine: number;
  bits: number;
  moreBits: number;
}

export interface Scattering {
  readonly seed: number;
  /** There is one site for each square of this side. */
  readonly spacingPx: number;
  /** The furthest that anything is drawn from its site. */
  readonly reachPx: number;
  /** From 0, pointing every way, to 1, nearly all along x. */
  readonly alignment: number;
}

const DIRECTION_COUNT = 256;

/** Cosines and sines, in pairs, of angles spread over half a turn and crowded towards 0 by `alignment`. */
function directionTable(alignment: number): Float64Array {
  // Moderate alignment still leaves some of every direction; only near 1 does the fan close.
  const widestTurns = (1 - 0.8 * alignment * alignment * alignment * alignment) / 4;
  const table = new Float64Array(2 * DIRECTION_COUNT);
  for (let i = 0; i < DIRECTION_COUNT; i++) {
    const lean = (2 * i + 1) / DIRECTION_COUNT - 1;
    const turns = widestTurns * lean * (1 - alignment + alignment * lean * lean);
    table[2 * i] = wave(turns + 0.25);
    table[2 * i + 1] = wave(turns);
  }
  return table;
}

/**
 * Draws every site that can touch a region. Sites come in the same order for every region, so sums round alike.
 * Each lies anywhere in its cell and each row of cells is shifted by chance, which leaves no trace of the grid.
 */
export function scatter(
  { seed, spacingPx, reachPx, alignment }: Scattering,
  draw: (samples: Samples, site: Readonly<Site>) => void,
): (samples: Samples) => void {
  const directions = directionTable(alignment);
  const site: Site = { x: 0.5, y: 0.5, cosine: 0.5, sine: 0.5, bits: 0, moreBits: 0 };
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
        // Twelve bits for each coordinate, and eight for the direction.
        const place = hash(rowSeed, column);
        site.x = (column + shift + (place & 0xfff) / 0x1000) * spacingPx;
        site.y = (row + ((place >> 12) & 0xfff) / 0x1000) * spacingPx;
        site.cosine = directions[2 * (place >>> 24)];
        site.sine = directions[2 * (place >>> 24) + 1];
        site.bits = hash(rowSeed, column, 1);
        site.moreBits = hash(rowSeed, column, 2);
        draw(samples, site);
      }
    }
  };
}
