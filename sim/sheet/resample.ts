// Reads a picture between its cells, a tile at a time. The weights are worked out once, and serve every plane.
import { clamp } from '../base/math.ts';
import type { Plane } from '../kernel/layout.ts';
import type { Rect } from '../tiles/grid.ts';
import { CELLS } from '../tiles/matte.ts';
import { type Cells, holdsAny, type Planes } from './cells.ts';

export type Resampling = 'smooth' | 'linear' | 'nearest';

// A cubic hardly aliases up to this much shrinking, and is sharper than averaging.
const MOST_CUBIC_SPREAD = 1.25;

/** Where each cell of a tile comes from. Cells have their centres on the halves, and NaN is nowhere. */
export interface Sources {
  readonly u: Float64Array;
  readonly v: Float64Array;
  /** How many px of the source fall in one cell, across and down. */
  readonly spread: readonly [number, number];
}

export const blankSources = (): Sources => ({
  u: new Float64Array(CELLS).fill(Number.NaN),
  v: new Float64Array(CELLS).fill(Number.NaN),
  spread: [1, 1],
});

/** Catmull and Rom's. */
export function cubicWeight(distance: number): number {
  const d = Math.abs(distance);
  return d < 1 ? 1 + d * d * (1.5 * d - 2.5) : d < 2 ? 2 + d * (d * (2.5 - 0.5 * d) - 4) : 0;
}

/** The rows or the columns that each cell reads. */
class Taps {
  readonly count: number;
  readonly places: Int32Array;
  readonly weights: Float32Array;
  readonly first: number;
  readonly length: number;

  constructor(sources: Float64Array, how: Resampling, spread: number, least: number, most: number) {
    const reach = { nearest: 0.5, smooth: 2, linear: Math.max(1, spread) }[how];
    const count = Math.ceil(2 * reach);
    const [places, weights] = [new Int32Array(CELLS * count), new Float32Array(CELLS * count)];
    let [first, last] = [most, least];
    for (let cell = 0; cell < CELLS; cell++) {
      const centre = sources[cell] - 0.5;
      if (Number.isNaN(centre)) continue;
      const start = Math.floor(centre - reach) + 1;
      let total = 0;
      for (let tap = 0; tap < count; tap++) {
        const off = start + tap - centre;
        const weight = how === 'smooth' ? cubicWeight(off) : count === 1 ? 1 : Math.max(0, reach - Math.abs(off));
        places[cell * count + tap] = clamp(start + tap, least, most);
        weights[cell * count + tap] = weight;
        total += weight;
      }
      for (let tap = 0; tap < count; tap++) weights[cell * count + tap] /= total;
      first = Math.min(first, places[cell * count]);
      last = Math.max(last, places[cell * count + count - 1]);
    }
    for (let at = 0; at < places.length; at++) places[at] = Math.max(0, places[at] - first);
    [this.count, this.places, this.weights, this.first, this.length] = [
      count,
      places,
      weights,
      first,
      Math.max(1, last + 1 - first),
    ];
  }
}

const isOnCentres = (places: Float64Array): boolean =>
  !places.some((place) => Math.abs(place - Math.floor(place) - 0.5) > 1e-5);

export class Sampler {
  /** The part of the source that it reads. */
  readonly area: Rect;
  private readonly across: Taps;
  private readonly down: Taps;
  private readonly how: Resampling;
  /** Those that come from anywhere. */
  private readonly cells: number[] = [];

  /** Beyond `within`, the source is taken to go on as it is at that edge. */
  constructor({ u, v, spread }: Sources, wanted: Resampling, within: Rect) {
    const widest = Math.max(...spread);
    const isExact = widest < 1.001 && isOnCentres(u) && isOnCentres(v);
    this.how = isExact || wanted === 'nearest' ? 'nearest' : widest > MOST_CUBIC_SPREAD ? 'linear' : wanted;
    for (let cell = 0; cell < CELLS; cell++) if (!Number.isNaN(u[cell])) this.cells.push(cell);
    this.across = new Taps(u, this.how, spread[0], within.x, within.x + within.width - 1);
    this.down = new Taps(v, this.how, spread[1], within.y, within.y + within.height - 1);
    this.area = { x: this.across.first, y: this.down.first, width: this.across.length, height: this.down.length };
  }

  /** `source` holds its area, row by row. */
  sample(source: Float32Array): Float32Array {
    const values = new Float32Array(CELLS);
    const { places: columns, weights: acrossWeights, count: acrossCount } = this.across;
    const { places: rows, weights: downWeights, count: downCount } = this.down;
    const { width } = this.area;
    const isCubic = this.how === 'smooth';
    if (this.how === 'nearest') {
      for (const cell of this.cells) values[cell] = source[rows[cell] * width + columns[cell]];
      return values;
    }
    for (const cell of this.cells) {
      const x = cell * acrossCount;
      const y = cell * downCount;
      let low = 0;
      let high = Infinity;
      if (isCubic) {
        // A cubic overshoots, which would leave haloes and paint of less than no weight.
        const a = source[rows[y + 1] * width + columns[x + 1]];
        const b = source[rows[y + 1] * width + columns[x + 2]];
        const c = source[rows[y + 2] * width + columns[x + 1]];
        const d = source[rows[y + 2] * width + columns[x + 2]];
        high = Math.max(a, b, c, d);
        if (high === 0) continue;
        low = Math.min(a, b, c, d);
      }
      let sum = 0;
      for (let row = y; row < y + downCount; row++) {
        let inRow = 0;
        const start = rows[row] * width;
        for (let column = x; column < x + acrossCount; column++)
          inRow += acrossWeights[column] * source[start + columns[column]];
        sum += downWeights[row] * inRow;
      }
      values[cell] = clamp(sum, low, high);
    }
    return values;
  }

  planesOf(cells: Cells): Planes {
    const planes = new Map<Plane, Float32Array>();
    cells.read(this.area, (id, source) => {
      const values = this.sample(source);
      if (holdsAny(values)) planes.set(id, values);
    });
    return planes;
  }
}
