import { Plane, TIP_FLOATS, TIPS_AT, TipField } from '../kernel/layout.ts';
import type { Sheet } from '../sheet/sheet.ts';
import type { TileKey } from '../tiles/grid.ts';
import { bookTally } from '../tiles/ledger.ts';
import type { Tile } from '../tiles/tile.ts';
import { boundsOf, type Dab, loadDab, reachPx, type Tip } from './dab.ts';

/** Something held against the sheet. A stroke whose settings change takes up a new one for each dab, and lifts the last. */
export interface Tool {
  press(dabs: readonly Dab[]): void;
  lift(): void;
}

export interface StampedMedium {
  /** Whether there can be anything for it to do on this tile. Left out, there always is. */
  worksOn?(key: TileKey): boolean;
  /** Acts on the cells that the kernel has just stamped. */
  apply(tile: Tile): void;
}

function dabsByTile(sheet: Sheet, dabs: readonly Dab[]): Map<TileKey, Dab[]> {
  const byTile = new Map<TileKey, Dab[]>();
  for (const dab of dabs) {
    for (const key of sheet.grid.keysIn(boundsOf(dab))) {
      const gathered = byTile.get(key) ?? [];
      gathered.push(dab);
      byTile.set(key, gathered);
    }
  }
  return byTile;
}

export function loadTips({ machine }: Sheet, tips: readonly Tip[]): void {
  tips.forEach(({ shape, isSoft, grain, grainTurn }, index) => {
    const record = machine.heap.floats.subarray(TIPS_AT / 4 + index * TIP_FLOATS);
    record[TipField.IsSoft] = Number(isSoft);
    record.set(grainTurn, TipField.GrainCosine);
    record.set(shape, TipField.Shape);
    record.set(grain, TipField.Shape + shape.length);
  });
}

/** Two tools on one brush. */
export const both = (first: Tool, second: Tool): Tool => ({
  press(dabs) {
    first.press(dabs);
    second.press(dabs);
  },
  lift() {
    first.lift();
    second.lift();
  },
});

/** Forgets what the stroke laid, and packs the tiles it woke but did not wet. */
export function tidyAfterStroke({ layer }: Sheet): void {
  for (const tile of [...layer.awake.values()]) {
    tile.drop(Plane.Dose);
    if (tile.isWet) layer.survey(tile);
    else layer.sleep(tile);
  }
}

/** A tool whose dabs join into one even mark, however many overlap. */
export function stampingTool(sheet: Sheet, medium: StampedMedium): Tool {
  const { kernel, heap } = sheet.machine;

  function pressOnTile(tile: Tile, dabs: readonly Dab[]): void {
    kernel.clearStamps();
    let touched = 0;
    for (const dab of dabs) {
      loadDab(heap, dab);
      touched |= kernel.stamp(tile.address, reachPx(dab));
    }
    if (!touched) return;
    tile.need(Plane.Dose);
    medium.apply(tile);
  }

  return {
    press(dabs: readonly Dab[]): void {
      for (const [key, overTile] of dabsByTile(sheet, dabs)) {
        if (medium.worksOn?.(key) ?? true) pressOnTile(sheet.layer.wake(key), overTile);
      }
      bookTally(sheet.ledger, kernel);
    },
    lift: () => tidyAfterStroke(sheet),
  };
}
