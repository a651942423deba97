import type { Random } from '../base/random.ts';
import { opticalDepth, type Pigment } from '../color/pigment.ts';
import { blow } from '../drips/breath.ts';
import { PAINT_AT, Part, Plane } from '../kernel/layout.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { TileKey } from '../tiles/grid.ts';
import { SUSPENDED_PLANES, type Tile } from '../tiles/tile.ts';
import type { Dab, Tip } from './dab.ts';
import { stampingTool, type Tool } from './tool.ts';

// Enough, in one crystal's cells, to clear a star some ten times its width.
const SALT_PER_DOSE = 6;

/** Pigments and their amounts. They are kept apart so that coarse and fine ones can separate. */
export type Mixture = readonly { readonly pigment: Pigment; readonly amount: number }[];

/** What a wet brush lays on each cell, per unit of dose. */
export interface Wash {
  /** Side by side on the brush. */
  readonly colors: readonly Mixture[];
  readonly water: number;
  /** The share of loose dry paint that the bristles work up. */
  readonly scrub: number;
}

/** In the order of the suspended planes. */
function suspend(paints: Mixture): number[] {
  const parts = SUSPENDED_PLANES.map(() => 0);
  for (const { pigment, amount } of paints) {
    const fine = amount * (1 - pigment.coarse);
    [1, ...pigment.absorption, pigment.scattering].forEach((value, part) => {
      parts[part] += value * fine;
      parts[Part.Count + part] += value * amount * pigment.coarse;
    });
    parts[Part.Stain] += pigment.staining * fine;
  }
  return parts;
}

const isWet = (sheet: Sheet, key: TileKey): boolean => sheet.layer.awake.get(key)?.isWet ?? false;

const densityOf = (paints: Mixture): number =>
  paints.reduce((sum, { pigment, amount }) => sum + amount * opticalDepth(pigment), 0);

export function washTool(sheet: Sheet, tip: Tip, { colors, water, scrub }: Wash): Tool {
  const { kernel, heap } = sheet.machine;
  const loads = colors.map(suspend);
  const planes = SUSPENDED_PLANES.filter((_, index) => loads.some((parts) => parts[index] > 0));
  const density = Math.max(...colors.map(densityOf));
  heap.floats.set(loads.flat(), PAINT_AT / 4);
  return stampingTool(sheet, tip, {
    apply(tile: Tile): void {
      sheet.layer.wet(tile.key);
      for (const id of planes) tile.needSuspended(id);
      kernel.layWash(tile.address, water, scrub, density, colors.length);
      kernel.noteWetSides(tile.address);
      tile.markFlooded();
    },
  });
}

export function blotter(sheet: Sheet, tip: Tip, strength: number, leavesDamp: boolean): Tool {
  return stampingTool(sheet, tip, {
    worksOn: (key) => isWet(sheet, key),
    apply: (tile) => sheet.machine.kernel.blot(tile.address, strength, leavesDamp),
  });
}

export function eraser(sheet: Sheet, tip: Tip, strength: number, keepsWet: boolean): Tool {
  return stampingTool(sheet, tip, {
    worksOn: (key) => sheet.layer.awake.has(key) || sheet.layer.asleep.has(key),
    apply: (tile) => sheet.machine.kernel.erase(tile.address, strength, keepsWet),
  });
}

export function saltShaker(sheet: Sheet, tip: Tip, strength: number): Tool {
  return stampingTool(sheet, tip, {
    worksOn: (key) => isWet(sheet, key),
    apply(tile: Tile): void {
      tile.need(Plane.Salt);
      sheet.machine.kernel.sprinkleSalt(tile.address, strength * SALT_PER_DOSE);
    },
  });
}

export function straw(sheet: Sheet, strength: number, random: Random): Tool {
  return {
    press(dabs: readonly Dab[]): void {
      for (const { x, y, heading, radiusAcross, dose } of dabs) {
        const puff = { x, y, heading, radiusPx: radiusAcross, strength: Math.min(1, strength * dose) };
        sheet.beads = blow(sheet, sheet.beads, puff, random);
      }
    },
    lift(): void {
      // Breath leaves nothing to tidy: its tendrils run on by themselves.
    },
  };
}
