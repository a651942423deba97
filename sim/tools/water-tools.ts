import type { Random } from '../base/random.ts';
import { blow } from '../drips/breath.ts';
import { Plane } from '../kernel/layout.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { TileKey } from '../tiles/grid.ts';
import type { Tile } from '../tiles/tile.ts';
import type { Dab } from './dab.ts';
import { loadPaint, type Mixture } from './pigments.ts';
import { stampingTool, type Tool } from './tool.ts';

// Enough, in one crystal's cells, to clear a star some ten times its width.
const SALT_PER_DOSE = 6;

/** What a wet brush lays on each cell, per unit of dose. */
export interface Wash {
  /** Side by side on the brush. */
  readonly colors: readonly Mixture[];
  readonly water: number;
  /** The share of loose dry paint that the bristles work up. */
  readonly scrub: number;
}

const isWet = (sheet: Sheet, key: TileKey): boolean => sheet.layer.awake.get(key)?.isWet ?? false;

export function washTool(sheet: Sheet, { colors, water, scrub }: Wash): Tool {
  const { kernel } = sheet.machine;
  const { planes, density } = loadPaint(sheet, colors);
  return stampingTool(sheet, {
    apply(tile: Tile): void {
      sheet.layer.wet(tile.key);
      for (const id of planes) tile.needSuspended(id);
      kernel.layWash(tile.address, water, scrub, density, colors.length);
      kernel.noteWetSides(tile.address);
      tile.markFlooded();
    },
  });
}

export function blotter(sheet: Sheet, strength: number, leavesDamp: boolean): Tool {
  return stampingTool(sheet, {
    worksOn: (key) => isWet(sheet, key),
    apply: (tile) => sheet.machine.kernel.blot(tile.address, strength, leavesDamp),
  });
}

export function eraser(sheet: Sheet, strength: number, keepsWet: boolean): Tool {
  return stampingTool(sheet, {
    worksOn: (key) => sheet.layer.holds(key),
    apply: (tile) => sheet.machine.kernel.erase(tile.address, strength, keepsWet),
  });
}

export function saltShaker(sheet: Sheet, strength: number): Tool {
  return stampingTool(sheet, {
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
        sheet.beads.set(
          sheet.layer,
          blow(sheet.slopeOf(sheet.layer), sheet.beads.get(sheet.layer) ?? [], puff, random),
        );
      }
    },
    lift(): void {
      // Breath leaves nothing to tidy: its tendrils run on by themselves.
    },
  };
}
