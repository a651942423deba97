import { PLANE_BYTES, Plane, TILE } from '../../sim/kernel/layout.ts';
import { pigmentOnSheet, stateHash, waterOnSheet } from '../../sim/sheet/audit.ts';
import type { Tilt } from '../../sim/sheet/sheet.ts';
import { planeRun } from '../../sim/tiles/tile.ts';
import type { Studio } from '../studio/studio.ts';

/** Cheap enough to ask for on every frame. */
export interface Status {
  /** Steps taken so far, 60 to the simulated second. */
  readonly steps: number;
  /** No water is left, and no oil or acrylic is workable. */
  readonly dry: boolean;
  /** Nothing is moving or drying, so steps cost nothing and change nothing. Oil can be wet and still. */
  readonly still: boolean;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly tilt: Tilt;
  /** How many tiles of wet paint were dried early, for lack of memory. */
  readonly tilesDriedEarly: number;
  /** The threads at work, and how many have died. The painting goes on without those. */
  readonly workers: number;
  readonly workersLost: number;
}

export interface Balance {
  readonly added: number;
  /** Counted where it left: evaporated, blotted, erased, taken up by a brush or run off. */
  readonly removed: number;
  /** Summed from the cells. */
  readonly onSheet: number;
}

/** Looks at every painted cell. */
export interface Report {
  readonly steps: number;
  readonly dry: boolean;
  /** Equal for equal states, within a release. */
  readonly stateHash: string;
  readonly pigment: Balance;
  readonly water: Balance;
}

export function statusOf({ steps, sheet, history, tilt, tilesDriedEarly }: Studio): Status {
  return {
    steps,
    dry: sheet.isDry,
    still: sheet.isStill,
    canUndo: history.canUndo,
    canRedo: history.canRedo,
    tilt,
    tilesDriedEarly,
    workers: sheet.machine.crew.size,
    workersLost: sheet.machine.crew.lost,
  };
}

export function reportOn({ steps, sheet }: Studio): Report {
  const { ledger } = sheet;
  return {
    steps,
    dry: sheet.isDry,
    stateHash: stateHash(sheet),
    pigment: { added: ledger.pigmentAdded, removed: ledger.pigmentRemoved, onSheet: pigmentOnSheet(sheet) },
    water: { added: ledger.waterAdded, removed: ledger.waterRemoved, onSheet: waterOnSheet(sheet) },
  };
}

export interface Memory {
  /** Cells in tiles that are awake, and what those take. */
  readonly wetCells: number;
  readonly wetBytes: number;
  /** The same for painted tiles that are asleep. */
  readonly dryCells: number;
  readonly dryBytes: number;
  readonly undoBytes: number;
}

export function memoryOf({ sheet: { layer }, history }: Studio): Memory {
  const sum = (counts: number[]): number => counts.reduce((total, count) => total + count, 0);
  return {
    wetCells: layer.awake.size * TILE * TILE,
    wetBytes:
      PLANE_BYTES *
      sum([...layer.awake.values()].map((tile) => planeRun(0, Plane.Count).filter((id) => tile.has(id)).length)),
    dryCells: layer.asleep.size * TILE * TILE,
    dryBytes: sum(
      [...layer.asleep.values()].flatMap((packed) => [...packed.values()].map(({ byteLength }) => byteLength)),
    ),
    undoBytes: history.bytes,
  };
}
