// The grid moves water half a pixel a step at most. Drips and breath are faster, so they lift a parcel of water off
// the cells and pour it back further on, within the same step.
import { clamp01, hypot } from '../base/math.ts';
import { Plane } from '../kernel/layout.ts';
import { cellIndex } from '../tiles/grid.ts';
import type { Layer } from '../tiles/layer.ts';
import type { Ledger } from '../tiles/ledger.ts';
import type { Tile } from '../tiles/tile.ts';
import type { Fluid } from './fluids.ts';

// How far the paper's relief moves a drip's outline, in px.
const OUTLINE_ROUGHNESS = 2;

export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly radiusPx: number;
}

interface Cell {
  readonly tile: Tile;
  readonly index: number;
  /** 1 at the disc's centre, 0 at its edge. */
  readonly height: number;
  readonly insidePx: number;
}

/** The share of the cell at a sheet position that a fluid covers. */
export const coverAt = (layer: Layer, fluid: Fluid, x: number, y: number): number => readAt(layer, x, y, fluid.coverAt);

export const valueAt = (layer: Layer, id: Plane, x: number, y: number): number =>
  readAt(layer, x, y, (tile, index) => tile.read(id, index));

/** 0 where no tile is awake. */
function readAt(layer: Layer, x: number, y: number, read: Fluid['coverAt']): number {
  const key = layer.grid.keyAt(x, y);
  const tile = key === undefined ? undefined : layer.awake.get(key);
  return tile ? read(tile, cellIndex(Math.floor(x), Math.floor(y))) : 0;
}

const unwalled = (tile: Tile, index: number): number => 1 - tile.read(Plane.Wall, index);

function cellsIn(layer: Layer, { x, y, radiusPx }: Disc, wetsTiles: boolean): Cell[] {
  const reach = radiusPx + 1;
  const cells: Cell[] = [];
  for (const key of layer.grid.keysIn({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach })) {
    const tile = wetsTiles ? layer.wet(key) : layer.awake.get(key);
    if (!tile?.isWet) continue;
    layer.wake(key);
    const right = Math.min(x + reach, tile.rect.x + tile.rect.width);
    const bottom = Math.min(y + reach, tile.rect.y + tile.rect.height);
    for (let row = Math.max(tile.rect.y, Math.floor(y - reach)); row < bottom; row++) {
      for (let column = Math.max(tile.rect.x, Math.floor(x - reach)); column < right; column++) {
        const distance = hypot(column + 0.5 - x, row + 0.5 - y);
        if (distance >= reach) continue;
        const height = 1 - (distance * distance) / (reach * reach);
        cells.push({ tile, index: cellIndex(column, row), height, insidePx: radiusPx - distance });
      }
    }
  }
  return cells;
}

/** Some fluid and what it carries. */
export class Parcel {
  volume = 0;
  private readonly carried = new Float64Array(Plane.Count);

  constructor(
    private readonly layer: Layer,
    private readonly fluid: Fluid,
  ) {}

  /** What gravity has to pull on. */
  get weight(): number {
    return this.fluid.weight === this.fluid.depth ? this.volume : this.carried[this.fluid.weight];
  }

  /** Lifts `share` of the film above `leftDepth`: evenly, or most at the centre if `soft`. */
  scoop(disc: Disc, share: number, leftDepth: number, soft: boolean): void {
    const { fluid } = this;
    for (const { tile, index, height } of cellsIn(this.layer, disc, false)) {
      const film = tile.read(fluid.depth, index);
      const spare =
        (film - leftDepth * fluid.coverAt(tile, index)) * fluid.runnyAt(tile, index) * unwalled(tile, index);
      const taken = spare * share * (soft ? height : 1);
      if (taken <= 0) continue;
      tile.write(fluid.depth, index, film - taken);
      this.volume += taken;
      for (const id of fluid.carried) {
        if (!tile.has(id)) continue;
        const amount = tile.read(id, index);
        tile.write(id, index, amount * (1 - taken / film));
        this.carried[id] += (amount * taken) / film;
      }
    }
  }

  /** Wets the disc and heaps the parcel on it. Says whether there was any paper there to take it. */
  pourAsDrop(disc: Disc): boolean {
    const cells = cellsIn(this.layer, disc, true);
    const weights = cells.map(({ tile, index, height, insidePx }) => {
      const ragged = (0.5 - tile.read(Plane.Relief, index)) * Math.min(OUTLINE_ROUGHNESS, disc.radiusPx);
      const cover = clamp01(insidePx + 0.3 + ragged) * tile.read(Plane.Open, index) * unwalled(tile, index);
      if (cover < 0.02) return 0;
      return this.fluid.wet(tile, index, cover) * (0.3 + height);
    });
    return this.pour(cells, weights);
  }

  /** Spreads the parcel over the part of the disc that is wet already. Says whether any was. */
  pourOnWet(disc: Disc): boolean {
    const cells = cellsIn(this.layer, disc, false);
    return this.pour(
      cells,
      cells.map(({ tile, index, height }) => height * this.fluid.coverAt(tile, index) * unwalled(tile, index)),
    );
  }

  /** Lets the parcel run off the sheet. */
  spill(ledger: Ledger): void {
    this.fluid.book(ledger, this.volume, this.carried);
  }

  private pour(cells: readonly Cell[], weights: readonly number[]): boolean {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (total < 0.5) return false;
    const { fluid } = this;
    const carried = fluid.carried.filter((id) => this.carried[id] > 0);
    const tiles = new Set(cells.map(({ tile }) => tile));
    for (const tile of tiles) fluid.makeRoom(this.layer, tile, carried);

    cells.forEach(({ tile, index }, n) => {
      const share = weights[n] / total;
      tile.write(fluid.depth, index, tile.read(fluid.depth, index) + this.volume * share);
      for (const id of carried) tile.write(id, index, tile.read(id, index) + this.carried[id] * share);
    });
    for (const tile of tiles) this.layer.machine.kernel.noteWetSides(tile.address);
    return true;
  }
}
