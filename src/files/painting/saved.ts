// Between a painting in memory and its stored parts: a manifest, and the cells of each tile.
import type { Brush } from '../../../brushes/brush.ts';
import { parseTable } from '../../../sim/base/fields.ts';
import { InputError, refuse } from '../../../sim/base/input-error.ts';
import type { Bead } from '../../../sim/drips/beads.ts';
import { Dragged, Plane } from '../../../sim/kernel/layout.ts';
import type { Snapshot, TileCopy } from '../../../sim/sheet/snapshot.ts';
import { Grid } from '../../../sim/tiles/grid.ts';
import type { PackedTile } from '../../../sim/tiles/packing.ts';
import type { Moment } from '../../studio/history.ts';
import type { Format } from '../../studio/studio.ts';
import { DRY_PLANE_BYTES, decodeDry, decodeWet, encodeDry, encodeWet, WET_PLANE_BYTES } from './cells.ts';
import { MANIFEST, type Manifest } from './manifest.ts';
import { NAMES_BY_PLANE, PLANES_BY_NAME } from './plane-names.ts';

// What the solver's memory can hold of wet paint, and a largest sheet covered in every kind of dry paint.
const MOST_WET_BYTES = 1.2e9;
const MOST_DRY_BYTES = 4e9;
// A wet tile holds these too, though they are not stored.
const PAPER_PLANES = Plane.Dose;

export interface Saved {
  readonly format: Format;
  readonly moment: Moment;
  readonly steps: number;
  readonly brushes: readonly Brush[];
}

/** The cells of one tile, encoded only when they are asked for. */
export type Entries = Map<string, () => Uint8Array>;

const namesOf = (ids: Iterable<Plane>): string[] => [...ids].map((id) => NAMES_BY_PLANE.get(id) as string);
const idsOf = (names: readonly string[]): Plane[] => names.map((name) => PLANES_BY_NAME.get(name) as Plane);

/** `nameOf` names a tile's entry. A store that gives the same tile the same name need not write it twice. */
export function takeApart(
  { format, moment, steps, brushes }: Saved,
  nameOf: (tile: PackedTile | TileCopy) => string,
): { manifest: Manifest; entries: Entries } {
  const { sheet, ...settings } = moment;
  const entries: Entries = new Map();
  const entry = (tile: PackedTile | TileCopy, encode: () => Uint8Array): string => {
    entries.set(nameOf(tile), encode);
    return nameOf(tile);
  };
  const dry = [...sheet.asleep].map(([tile, planes]) => ({
    tile,
    cells: entry(planes, () => encodeDry([...planes.values()])),
    planes: namesOf(planes.keys()),
  }));
  const wet = sheet.awake.map((copy) => {
    const filled = [...copy.planes].flatMap(([id, values]) => (values ? [{ id, values }] : []));
    return {
      tile: copy.key,
      cells: entry(copy, () => encodeWet(filled.map(({ values }) => values))),
      planes: namesOf(filled.map(({ id }) => id)),
      blankPlanes: namesOf([...copy.planes.keys()].filter((id) => !copy.planes.get(id))),
      flags: [...copy.slots],
    };
  });
  const workable = [...sheet.workable].map(([tile, { dueHour, runniness }]) => ({
    tile,
    runniness,
    ...(dueHour < Infinity && { dueHour }),
  }));
  const beads = sheet.beads.map((bead) => ({ ...bead, gust: [...bead.gust] }));
  const { residue, tick, ledger } = sheet;
  const dirtyBrush = residue && {
    holdsWash: residue.dragged === Dragged.Wash,
    lanes: residue.lanes.map((lane) => [...lane]),
  };
  const manifest = {
    version: 1,
    ...format,
    ...settings,
    steps,
    tick,
    ledger,
    dirtyBrush,
    brushes: [...brushes],
    layers: [{ dry, wet, workable, beads }],
  };
  return { manifest, entries };
}

/** Checks a manifest, and gives the size that each of its entries must have. Nothing large has been read by then. */
export function checkManifest(json: unknown): { manifest: Manifest; sizes: Map<string, number> } {
  const version = (json as { version?: unknown } | null)?.version;
  if (typeof version === 'number' && version > 1)
    throw new InputError(`this painting has format version ${version}, from a newer Deckle. This one reads version 1.`);
  const manifest = parseTable(MANIFEST, json, '');
  const [{ dry, wet, workable }] = manifest.layers;
  const { count } = new Grid(manifest.width, manifest.height);
  const painted = [...dry, ...wet].map(({ tile }) => tile);
  const stray = [...painted, ...workable.map(({ tile }) => tile)].find((tile) => tile >= count);
  if (stray !== undefined) refuse('layers[0]', `tiles numbered below ${count}`, stray);
  if (new Set(painted).size < painted.length) throw new InputError('layers[0]: is damaged: a tile is listed twice.');

  const sizes = new Map<string, number>();
  for (const [tiles, planeBytes, most] of [
    [dry, DRY_PLANE_BYTES, MOST_DRY_BYTES],
    [wet, WET_PLANE_BYTES, MOST_WET_BYTES],
  ] as const) {
    const planeCount = tiles.reduce(
      (sum, each) => sum + each.planes.length + ('blankPlanes' in each ? PAPER_PLANES + each.blankPlanes.length : 0),
      0,
    );
    if (planeCount * planeBytes > most)
      refuse('layers[0]', `at most ${most} bytes of ${tiles === dry ? 'dry' : 'wet'} paint`, planeCount * planeBytes);
    for (const { cells, planes } of tiles) sizes.set(cells, planes.length * planeBytes);
  }
  return { manifest, sizes };
}

export function putTogether(manifest: Manifest, read: (name: string) => Uint8Array | undefined): Saved {
  const { width, height, dpi, seed, paper, tilt, steps, tick, strokeCount, ledger, dirtyBrush, brushes } = manifest;
  const [{ dry, wet, workable, beads }] = manifest.layers;
  function cellsOf(name: string, size: number): Uint8Array {
    const bytes = read(name);
    return bytes?.length === size ? bytes : refuse(name, `${size} bytes`, bytes?.length);
  }
  const sheet: Snapshot = {
    asleep: new Map(
      dry.map(({ tile, cells, planes }) => {
        const bytes = cellsOf(cells, planes.length * DRY_PLANE_BYTES);
        return [tile, new Map(idsOf(planes).map((id, index) => [id, decodeDry(bytes, index)]))];
      }),
    ),
    awake: wet.map(({ tile, cells, planes, blankPlanes, flags }) => {
      const bytes = cellsOf(cells, planes.length * WET_PLANE_BYTES);
      const copy: TileCopy = {
        key: tile,
        slots: flags,
        planes: new Map(idsOf(blankPlanes).map((id) => [id, undefined])),
      };
      for (const [index, id] of idsOf(planes).entries()) copy.planes.set(id, decodeWet(bytes, index, id, cells));
      return copy;
    }),
    workable: new Map(workable.map(({ tile, dueHour = Infinity, runniness }) => [tile, { dueHour, runniness }])),
    beads: beads as unknown as Bead[],
    residue: dirtyBrush && {
      dragged: dirtyBrush.holdsWash ? Dragged.Wash : Dragged.Body,
      lanes: dirtyBrush.lanes.map((lane) => Float32Array.from(lane)),
    },
    ledger,
    tick,
  };
  return { format: { width, height, dpi, seed }, moment: { sheet, strokeCount, paper, tilt }, steps, brushes };
}

/** Gives each tile the next number, and the same one whenever it is asked again. */
export function numbering(prefix: string): (tile: object) => string {
  const names = new WeakMap<object, string>();
  let count = 0;
  return (tile) => {
    if (!names.has(tile)) names.set(tile, `${prefix}${count++}`);
    return names.get(tile) as string;
  };
}
