// From a brush's dials to the tool that acts on the sheet.
import type { BrushSettings } from '../../brushes/brush.ts';
import { drags } from '../../brushes/modes.ts';
import { tipOf } from '../../brushes/tips/tip.ts';
import { Random } from '../../sim/base/random.ts';
import { inWater } from '../../sim/color/grind.ts';
import { Dragged } from '../../sim/kernel/layout.ts';
import type { Sheet } from '../../sim/sheet/sheet.ts';
import { hourAt } from '../../sim/tiles/workable.ts';
import { both, DraggingTool } from '../../sim/tools/dragging.ts';
import type { Tool } from '../../sim/tools/tool.ts';
import { blotter, eraser, saltShaker, straw, type Wash, washTool } from '../../sim/tools/water-tools.ts';
import type { Portion } from '../library/mixture.ts';
import { feelOf, pasteOf } from './paste.ts';

/** The mixtures that lie side by side on a brush. Usually there is one. */
export type Colors = readonly (readonly Portion[])[];

// Even a dry brush is damp, or its paint would not leave it.
const LEAST_WATER = 0.03;

/** The eye judges paint by ratios, so the low end of the dial is spread out. A load of about 0.85 is a unit coat. */
const coatsAt = (load: number): number => load * (0.6 + 0.7 * load);

function washOf(brush: BrushSettings, colors: Colors): Wash {
  const binding = brush.waterproof ? { staining: 1, granulation: 0 } : {};
  const thinned = ({ paint, share }: Portion) => ({
    pigment: inWater({ ...paint, ...binding }, brush.hiding),
    amount: share * coatsAt(brush.load),
  });
  return {
    colors: colors.map((portions) => portions.map(thinned)),
    water: LEAST_WATER + brush.water * (0.7 + 0.3 * brush.water),
    scrub: brush.scrub,
  };
}

export function pickUpTool(sheet: Sheet, brush: BrushSettings, colors: Colors, seed: number): Tool {
  const tip = tipOf(brush.shape, brush.grain);
  const dragging = (dragged: Dragged, pastes: number[][]): Tool =>
    new DraggingTool(sheet, tip, { dragged, feel: feelOf(brush, seed), colors: pastes, isDirty: brush.dirty });

  switch (brush.medium) {
    case 'wash': {
      const wash = washTool(sheet, tip, washOf(brush, colors));
      return drags(brush) ? both(dragging(Dragged.Wash, []), wash) : wash;
    }
    case 'oil':
    case 'acrylic':
      return dragging(
        Dragged.Body,
        colors.map((portions) => pasteOf(brush, portions, hourAt(sheet.tick))),
      );
    case 'blotter':
      return blotter(sheet, tip, brush.load, brush.keepsWet);
    case 'eraser':
      return eraser(sheet, tip, brush.load, brush.keepsWet);
    case 'salt':
      return saltShaker(sheet, tip, brush.load);
    case 'straw':
      return straw(sheet, brush.load, new Random(seed + 1));
  }
}
