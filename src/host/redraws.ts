import type { Rect } from '../../sim/tiles/grid.ts';
import type { Painting } from '../painting/painting.ts';
import type { Patch } from '../painting/pixels.ts';

const TILES_PER_BATCH = 12;

const keyOf = ({ x, y }: Rect): number => y * 65536 + x;

/** The regions waiting to be shaded: first those under the pen, then the rest in the order they changed. */
export class Redraws {
  private readonly urgent = new Map<number, Rect>();
  private readonly waiting = new Map<number, Rect>();

  constructor(private readonly painting: Painting) {}

  get isEmpty(): boolean {
    return this.urgent.size + this.waiting.size === 0;
  }

  add(regions: readonly Rect[], isUrgent = false): void {
    for (const region of regions) (isUrgent ? this.urgent : this.waiting).set(keyOf(region), region);
  }

  /** Shades all that is urgent, then more until the deadline. */
  shade(deadlineMs: number, showWet: boolean): Patch[] {
    const patches = this.take(this.urgent, Infinity, showWet);
    while (this.waiting.size > 0 && performance.now() < deadlineMs)
      patches.push(...this.take(this.waiting, TILES_PER_BATCH, showWet));
    return patches;
  }

  private take(queue: Map<number, Rect>, most: number, showWet: boolean): Patch[] {
    const regions: Rect[] = [];
    for (const [key, region] of queue) {
      if (regions.push(region) > most) break;
      this.urgent.delete(key);
      this.waiting.delete(key);
    }
    return this.painting.readPatches(regions.slice(0, most), showWet);
  }
}
