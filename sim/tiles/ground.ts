import { hash } from '../base/random.ts';
import { ORIGIN, Plane, STRIDE, TILE } from '../kernel/layout.ts';
import type { Machine } from '../machine/machine.ts';
import { applyConditions, type Conditions } from './conditions.ts';
import { planeRun, type Tile } from './tile.ts';

const SIDE_WITH_GHOSTS = TILE + 2;
const WATER_FIELDS = planeRun(Plane.Bed, Plane.Dose);

function copyIntoPlane(samples: Float32Array, plane: Float32Array): void {
  for (let row = 0; row < SIDE_WITH_GHOSTS; row++) {
    const from = row * SIDE_WITH_GHOSTS;
    plane.set(samples.subarray(from, from + SIDE_WITH_GHOSTS), ORIGIN + (row - 1) * STRIDE - 1);
  }
}

/** The paper under the paint. It fills a tile's paper planes on demand and stores nothing. */
export class Ground {
  constructor(
    private readonly machine: Machine,
    private readonly seed: number,
    readonly conditions: Conditions,
  ) {
    applyConditions(machine, conditions);
  }

  /** What light and brushes need. */
  laySurface(tile: Tile): void {
    for (const id of planeRun(Plane.Relief, Plane.Bed)) tile.need(id);
    const region = { left: tile.rect.x - 1, top: tile.rect.y - 1, side: SIDE_WITH_GHOSTS, pitch: 1 };
    const { relief, tone, fibre, sheet } = this.conditions.surface(region);
    copyIntoPlane(relief, tile.view(Plane.Relief));
    copyIntoPlane(tone, tile.view(Plane.Tone));
    copyIntoPlane(fibre, tile.view(Plane.Fibre));
    copyIntoPlane(sheet, tile.view(Plane.Open));
  }

  /** What water needs besides. */
  layWaterFields(tile: Tile): void {
    for (const id of WATER_FIELDS) tile.need(id);
    this.machine.kernel.derivePaper(tile.address, hash(this.seed, 1));
  }
}
