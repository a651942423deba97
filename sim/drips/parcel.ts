// The grid moves water half a pixel a step at most. Drips and breath are faster, so they lift a parcel of water off
// the cells and pour it back further on, within the same step.
import { clamp01, hypot } from '../base/math.ts';
import { Plane } from '../kernel/layout.ts';
import { cellIndex } from '../tiles/grid.ts';
import type { Layer } from '../tiles/layer.ts';
import type { Ledger } from '../tiles/ledger.ts';
import { SUSPENDED_PLANES, type Tile } from '../tiles/tile.ts';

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

/** A plane's value at a sheet position, and 0 where no tile is awake. */
export function valueAt(layer: Layer, id: Plane, x: number, y: number): number {
  const key = layer.grid.keyAt(x, y);
  const tile = key === undefined ? undefined : layer.awake.get(key);
  return tile ? tile.read(id, cellIndex(Math.floor(x), Math.floor(y))) : 0;
}

function cellsIn(layer: Layer, { x, y, radiusPx }: Disc, wetsTiles: boolean): Cell[] {
  const reach = radiusPx + 1;
  const cells: Cell[] = [];
  for (const key of layer.grid.keysIn({ x: x - reach, y: y - reach, width: 2 * reach, height: 2 * reach })) {
    const tile = wetsTiles ? layer.wet(key) : layer.awake.get(key);
    if (!tile?.isWet) continue;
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

/** Water and the pigment afloat in it. */
export class Parcel {
  water = 0;
  private readonly pigment = new Float64Array(Plane.FineSettled);

  constructor(private readonly layer: Layer) {}

  /** Lifts `share` of the film above `leftDepth`: evenly, or most at the centre if `soft`. */
  scoop(disc: Disc, share: number, leftDepth: number, soft: boolean): void {
    for (const { tile, index, height } of cellsIn(this.layer, disc, false)) {
      const film = tile.read(Plane.Film, index);
      const taken = (film - leftDepth * tile.read(Plane.Cover, index)) * share * (soft ? height : 1);
      if (taken <= 0) continue;
      tile.write(Plane.Film, index, film - taken);
      this.water += taken;
      for (const id of SUSPENDED_PLANES) {
        if (!tile.has(id)) continue;
        const amount = tile.read(id, index);
        tile.write(id, index, amount * (1 - taken / film));
        this.pigment[id] += (amount * taken) / film;
      }
    }
  }

  /** Wets the disc and heaps the parcel on it. Says whether there was any paper there to take it. */
  pourAsDrop(disc: Disc): boolean {
    const cells = cellsIn(this.layer, disc, true);
    const weights = cells.map(({ tile, index, height, insidePx }) => {
      const ragged = (0.5 - tile.read(Plane.Relief, index)) * Math.min(OUTLINE_ROUGHNESS, disc.radiusPx);
      const cover = clamp01(insidePx + 0.3 + ragged) * tile.read(Plane.Open, index);
      if (cover < 0.02) return 0;
      for (const id of [Plane.Cover, Plane.Footprint]) tile.write(id, index, Math.max(tile.read(id, index), cover));
      return cover * (0.3 + height);
    });
    return this.pour(cells, weights);
  }

  /** Spreads the parcel over the part of the disc that is wet already. Says whether any was. */
  pourOnWet(disc: Disc): boolean {
    const cells = cellsIn(this.layer, disc, false);
    return this.pour(
      cells,
      cells.map(({ tile, index, height }) => height * tile.read(Plane.Cover, index)),
    );
  }

  /** Lets the parcel run off the sheet. */
  spill(ledger: Ledger): void {
    ledger.waterRemoved += this.water;
    ledger.pigmentRemoved += this.pigment[Plane.Fine] + this.pigment[Plane.Coarse];
  }

  private pour(cells: readonly Cell[], weights: readonly number[]): boolean {
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    if (total < 0.5) return false;
    const carried = SUSPENDED_PLANES.filter((id) => this.pigment[id] > 0);
    const tiles = new Set(cells.map(({ tile }) => tile));
    for (const tile of tiles) for (const id of carried) tile.needSuspended(id);

    cells.forEach(({ tile, index }, n) => {
      const share = weights[n] / total;
      tile.write(Plane.Film, index, tile.read(Plane.Film, index) + this.water * share);
      for (const id of carried) tile.write(id, index, tile.read(id, index) + this.pigment[id] * share);
    });
    for (const tile of tiles) {
      tile.markFlooded();
      this.layer.machine.kernel.noteWetSides(tile.address);
    }
    return true;
  }
}
