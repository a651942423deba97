import { Part, Plane } from '../kernel/layout.ts';
import type { Sheet } from '../sheet/sheet.ts';
import { loadPaint, type Mixture } from './pigments.ts';
import { stampingTool, type Tool } from './tool.ts';

/** Pencil, pastel, marker or airbrush. `hiding` is how much of the loose pigment under it a full coat displaces. */
export function dryTool(sheet: Sheet, colors: readonly Mixture[], hiding: number): Tool {
  const { planes, density } = loadPaint(sheet, colors);
  const stains = planes.includes(Plane.Fine + Part.Stain);
  return stampingTool(sheet, {
    apply(tile) {
      for (const id of planes) if (id < Plane.Fine + Part.Stain) tile.need(id - Plane.Fine + Plane.Loose);
      if (stains) tile.needRoomToFix();
      if (tile.isWet) tile.needRoomToDissolve();
      sheet.machine.kernel.layDry(tile.address, density, hiding, colors.length);
    },
  });
}
