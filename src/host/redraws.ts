import type { Rect } from '../../sim/tiles/grid.ts';
import type { Painting } from '../painting/painting.ts';
import type { Patch } from './protocol.ts';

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
    const patches: Patch[] = [];
    for (const queue of [this.urgent, this.waiting]) {
      for (const [key, region] of queue) {
        if (queue === this.waiting && performance.now() > deadlineMs) break;
        this.urgent.delete(key);
        this.waiting.delete(key);
        patches.push({ ...region, rgba: this.painting.readPixels({ ...region, showWet }).rgba });
      }
    }
    return patches;
  }
}
