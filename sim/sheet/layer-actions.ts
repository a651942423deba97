import { Slot, State } from '../kernel/layout.ts';
import type { TileKey } from '../tiles/grid.ts';
import { bookTally } from '../tiles/ledger.ts';
import { cure } from '../tiles/solver.ts';
import type { Tile } from '../tiles/tile.ts';
import { setAllWorkable } from '../tiles/workable.ts';
import type { Sheet } from './sheet.ts';

// An even shine, as from a sponge: enough for colour to swim in, too little to puddle.
const FLOOD_DEPTH = 0.3;

function flood(sheet: Sheet, keys: readonly TileKey[], onlyPaint: boolean): void {
  const { kernel } = sheet.machine;
  for (const key of keys) {
    const tile = sheet.layer.wet(key);
    kernel.flood(tile.address, FLOOD_DEPTH, onlyPaint);
    kernel.noteWetSides(tile.address);
    tile.markFlooded();
  }
  bookTally(sheet.ledger, kernel);
}

export const wetLayer = (sheet: Sheet): void => flood(sheet, sheet.grid.allKeys(), false);

export const wetPaint = (sheet: Sheet): void => flood(sheet, sheet.layer.paintedKeys(), true);

function drain(sheet: Sheet, tiles: readonly Tile[], leavesDamp: boolean): void {
  const { kernel } = sheet.machine;
  for (const tile of tiles.filter(({ isWet }) => isWet)) {
    sheet.layer.wake(tile.key);
    kernel.drain(tile.address, leavesDamp);
    tile.setSlot(Slot.State, leavesDamp ? State.Damp : 0);
  }
  bookTally(sheet.ledger, kernel);
}

export function fastDry(sheet: Sheet): void {
  drain(sheet, sheet.layer.wetTiles(), true);
  sheet.beads = [];
}

export function dryTiles(sheet: Sheet, tiles: readonly Tile[]): void {
  drain(sheet, tiles, false);
  for (const tile of tiles) {
    cure(sheet.layer, tile);
    sheet.layer.sleep(tile);
  }
}

export function dryLayer(sheet: Sheet): void {
  setAllWorkable(sheet.layer);
  dryTiles(sheet, sheet.layer.wetTiles());
  sheet.beads = [];
}
