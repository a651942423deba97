// The host's half of a step: it wakes tiles ahead of the water and puts dry ones to sleep. The kernel moves the water.
import { CURE_EVERY, Part, Phase, PIGMENT_EVERY, Plane, SAGGING, Side, Slot, Spill, State } from '../kernel/layout.ts';
import { opposite } from './grid.ts';
import type { Layer } from './layer.ts';
import type { Ledger } from './ledger.ts';
import type { Tile } from './tile.ts';

const isWetOn = (tile: Tile | undefined, side: Side): boolean => ((tile?.slot(Slot.WetSides) ?? 0) & (1 << side)) !== 0;

function wakeAheadOfWater(layer: Layer): void {
  for (const tile of layer.wetTiles()) {
    for (let side = 0; side < Side.Count; side++) {
      if (!isWetOn(tile, side) || tile.slot(Slot.Neighbour + side)) continue;
      const key = layer.grid.beside(tile.key, side);
      if (key !== undefined) layer.wet(key);
    }
  }
}

function matchPopulation(from: Tile, to: Tile, population: Plane): void {
  for (let id = population; id < population + Part.Count; id++) if (from.has(id)) to.needSuspended(id);
}

function makeRoomForSpills(layer: Layer, tile: Tile): void {
  for (let side = 0; side < Side.Count; side++) {
    const spilled = tile.slot(Slot.Spilled + side);
    const neighbour = spilled ? layer.beside(tile, side) : undefined;
    if (!neighbour) continue;
    if (spilled & Spill.Fine) matchPopulation(tile, neighbour, Plane.Fine);
    if (spilled & Spill.Coarse) matchPopulation(tile, neighbour, Plane.Coarse);
    if (spilled & Spill.Salt) neighbour.need(Plane.Salt);
    if (spilled & Spill.Body) layer.raise(neighbour);
  }
}

export function cure(layer: Layer, tile: Tile): void {
  tile.needRoomToCure();
  layer.machine.kernel.cure(tile.address);
  tile.needRoomToDissolve();
}

function canSleep(layer: Layer, tile: Tile): boolean {
  if (tile.is(State.Film | State.Damp) || tile.has(Plane.Dose) || tile.slot(Slot.WetSides) & SAGGING) return false;
  return ![Side.East, Side.South, Side.West, Side.North].some((side) =>
    isWetOn(layer.beside(tile, side), opposite(side)),
  );
}

export function stepLayer(layer: Layer, tick: number, ledger: Ledger): void {
  wakeAheadOfWater(layer);
  const tiles = layer.wetTiles();
  if (tiles.length === 0) return;

  layer.machine.runPhase(Phase.Borrow, tiles, tick);
  layer.machine.runPhase(Phase.Flow, tiles, tick);
  if (tick % PIGMENT_EVERY === 0) for (const tile of tiles) makeRoomForSpills(layer, tile);
  layer.machine.runPhase(Phase.Collect, tiles, tick);

  for (const tile of tiles) {
    ledger.waterRemoved += tile.takeEvaporated();
    layer.changed.add(tile.key);
  }
  if (tick % CURE_EVERY !== CURE_EVERY - 1) return;
  for (const tile of tiles) if (tile.is(State.Uncured)) cure(layer, tile);
  for (const tile of tiles.filter((candidate) => canSleep(layer, candidate))) layer.sleep(tile);
}
