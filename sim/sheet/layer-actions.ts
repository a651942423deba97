import { Plane, Slot, State } from '../kernel/layout.ts';
import type { TileKey } from './grid.ts';
import { bookTally } from './ledger.ts';
import type { Sheet } from './sheet.ts';
import { cure } from './solver.ts';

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

function drain(sheet: Sheet, leavesDamp: boolean): void {
  const { kernel } = sheet.machine;
  for (const tile of sheet.layer.wetTiles()) {
    kernel.drain(tile.address, leavesDamp);
    tile.setSlot(Slot.State, leavesDamp ? State.Damp : 0);
    sheet.layer.changed.add(tile.key);
  }
  sheet.beads = [];
  bookTally(sheet.ledger, kernel);
}

export const fastDry = (sheet: Sheet): void => drain(sheet, true);

export function dryLayer(sheet: Sheet): void {
  drain(sheet, false);
  for (const tile of sheet.layer.wetTiles()) {
    tile.drop(Plane.Dose);
    cure(sheet.layer, tile);
    sheet.layer.sleep(tile);
  }
}
