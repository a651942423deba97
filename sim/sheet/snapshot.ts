import type { Bead } from '../drips/beads.ts';
import { PLANE_BYTES, Plane, Slot } from '../kernel/layout.ts';
import type { TileKey } from '../tiles/grid.ts';
import type { Outlook } from '../tiles/layer.ts';
import type { Ledger } from '../tiles/ledger.ts';
import type { PackedTile } from '../tiles/packing.ts';
import type { Residue } from '../tiles/residue.ts';
import { planeRun, type Tile } from '../tiles/tile.ts';
import type { Sheet } from './sheet.ts';

const STATE_PLANES = planeRun(Plane.Film, Plane.Count);
const STATE_SLOTS = [Slot.State, Slot.WetSides, Slot.Deepest];

interface TileCopy {
  readonly key: TileKey;
  /** In the order of `STATE_SLOTS`. */
  readonly slots: readonly number[];
  readonly planes: ReadonlyMap<Plane, Float32Array>;
}

/** The sheet at one moment, exactly. Sleeping tiles are shared with it; only awake ones are copied. */
export interface Snapshot {
  readonly asleep: ReadonlyMap<TileKey, PackedTile>;
  readonly awake: readonly TileCopy[];
  readonly workable: ReadonlyMap<TileKey, Outlook>;
  readonly beads: readonly Bead[];
  readonly residue: Residue | undefined;
  readonly ledger: Readonly<Ledger>;
  readonly tick: number;
}

function copyTile(tile: Tile): TileCopy {
  const planes = new Map(STATE_PLANES.filter((id) => tile.has(id)).map((id) => [id, tile.view(id).slice()]));
  return { key: tile.key, slots: STATE_SLOTS.map((slot) => tile.slot(slot)), planes };
}

export function takeSnapshot({ layer, beads, residue, ledger, tick }: Sheet): Snapshot {
  const awake = [...layer.awake.values()].map(copyTile);
  return {
    asleep: new Map(layer.asleep),
    awake,
    workable: new Map(layer.workable),
    beads,
    residue,
    ledger: { ...ledger },
    tick,
  };
}

export function restoreSnapshot(sheet: Sheet, snapshot: Snapshot): void {
  const { layer } = sheet;
  for (const tile of [...layer.awake.values()]) layer.discard(tile);
  for (const key of new Set([...layer.asleep.keys(), ...snapshot.asleep.keys()])) {
    const packed = snapshot.asleep.get(key);
    if (packed !== layer.asleep.get(key)) layer.changed.add(key);
    if (packed) layer.asleep.set(key, packed);
    else layer.asleep.delete(key);
  }
  for (const { key, slots, planes } of snapshot.awake) {
    const tile = planes.has(Plane.Film) ? layer.wet(key) : layer.wake(key);
    for (const [id, values] of planes) {
      tile.need(id);
      tile.view(id).set(values);
    }
    for (const [index, slot] of STATE_SLOTS.entries()) tile.setSlot(slot, slots[index]);
  }
  layer.workable = new Map(snapshot.workable);
  sheet.beads = snapshot.beads;
  sheet.residue = snapshot.residue;
  sheet.ledger = { ...snapshot.ledger };
  sheet.tick = snapshot.tick;
}

/** The memory that a snapshot holds beyond what it shares with the one that followed it. */
export function snapshotBytes(snapshot: Snapshot, next: Pick<Snapshot, 'asleep'>): number {
  let bytes = 0;
  for (const { planes } of snapshot.awake) bytes += planes.size * PLANE_BYTES;
  for (const [key, packed] of snapshot.asleep) {
    if (next.asleep.get(key) !== packed) for (const values of packed.values()) bytes += values.byteLength;
  }
  return bytes;
}
