import type { Bead } from '../drips/beads.ts';
import { PLANE_BYTES, PLANE_FLOATS, Plane, Slot } from '../kernel/layout.ts';
import type { TileKey } from '../tiles/grid.ts';
import type { Outlook } from '../tiles/layer.ts';
import type { Ledger } from '../tiles/ledger.ts';
import type { PackedTile } from '../tiles/packing.ts';
import type { Residue } from '../tiles/residue.ts';
import { HEIGHT_PLANES, planeRun, SUSPENDED_PLANES, type Tile } from '../tiles/tile.ts';
import type { Sheet } from './sheet.ts';

const STATE_PLANES = planeRun(Plane.Film, Plane.Count);
export const STATE_SLOTS = [Slot.State, Slot.WetSides, Slot.Deepest];

export interface TileCopy {
  readonly key: TileKey;
  /** In the order of `STATE_SLOTS`. */
  slots: readonly number[];
  /** A plane that is there but blank has no values. */
  readonly planes: Map<Plane, Float32Array | undefined>;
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

/**
 * Takes snapshots without holding up the pen. A tile is copied only when it is about to change, so the rest can be done
 * in spare moments. Anything that changes tiles other than through the layer has to call `finish` first.
 */
export class Camera {
  private readonly uncopied = new Map<Tile, TileCopy>();
  /** Snapshots that are being read, and so must not be recycled. */
  readonly inUse = new Set<Snapshot>();
  /** Fresh memory has to be mapped page by page, so used memory is quicker to fill. */
  private spare: Float32Array[] = [];

  constructor(private readonly sheet: Sheet) {
    sheet.layer.beforeChange = (tile) => this.copy(tile);
  }

  take(): Snapshot {
    this.finish();
    const { layer, beads, residue, ledger, tick } = this.sheet;
    for (const tile of layer.awake.values()) this.uncopied.set(tile, { key: tile.key, slots: [], planes: new Map() });
    const awake = [...this.uncopied.values()];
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

  /** Copies up to so many tiles. Says whether that was all of them. */
  finish(mostTiles = Infinity): boolean {
    let left = mostTiles;
    for (const tile of this.uncopied.keys()) {
      if (left-- <= 0) return false;
      this.copy(tile);
    }
    return true;
  }

  /** Keeps the memory of snapshots that are no longer wanted, for the next. */
  recycle(snapshots: readonly Snapshot[]): void {
    if (snapshots.length > 0)
      this.spare = snapshots
        .filter((snapshot) => !this.inUse.has(snapshot))
        .flatMap(({ awake }) =>
          awake.flatMap(({ planes }) => [...planes.values()].flatMap((values) => (values ? [values] : []))),
        );
  }

  restore(snapshot: Snapshot): void {
    this.finish();
    const { sheet } = this;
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
      for (const [id, values] of planes) values ? tile.fill(id, values) : tile.need(id);
      for (const id of SUSPENDED_PLANES) if (tile.has(id)) tile.needSuspended(id);
      if (tile.isWet) tile.needRoomToDissolve();
      for (const [index, slot] of STATE_SLOTS.entries()) tile.setSlot(slot, slots[index]);
    }
    for (const [key, planes] of [
      ...snapshot.asleep,
      ...snapshot.awake.map(({ key, planes }) => [key, planes] as const),
    ]) {
      if (HEIGHT_PLANES.some((id) => planes.has(id))) layer.raised.add(key);
    }
    layer.workable = new Map(snapshot.workable);
    sheet.beads = snapshot.beads;
    sheet.residue = snapshot.residue;
    sheet.ledger = { ...snapshot.ledger };
    sheet.tick = snapshot.tick;
  }

  private copy(tile: Tile): void {
    const copy = this.uncopied.get(tile);
    if (!copy) return;
    this.uncopied.delete(tile);
    copy.slots = STATE_SLOTS.map((slot) => tile.slot(slot));
    for (const id of STATE_PLANES) {
      if (!tile.has(id)) continue;
      const values = this.sheet.machine.kernel.isBlank(tile.slot(id))
        ? undefined
        : (this.spare.pop() ?? new Float32Array(PLANE_FLOATS));
      values?.set(tile.view(id));
      copy.planes.set(id, values);
    }
  }
}

/** The memory that a finished snapshot holds beyond what it shares with the one that followed it. */
export function snapshotBytes(snapshot: Snapshot, next: Pick<Snapshot, 'asleep'>): number {
  let bytes = 0;
  for (const { planes } of snapshot.awake) for (const values of planes.values()) bytes += values ? PLANE_BYTES : 0;
  for (const [key, packed] of snapshot.asleep) {
    if (next.asleep.get(key) !== packed) for (const values of packed.values()) bytes += values.byteLength;
  }
  return bytes;
}
