import { BRUSH_SETTINGS, type BrushSettings } from '../../brushes/brush.ts';
import { hasBody, inMode } from '../../brushes/modes.ts';
import type { PenSample } from '../../brushes/pen.ts';
import { Stamper } from '../../brushes/stamper.ts';
import { color, type Input, optional, share, type Values, withDefault } from '../../sim/base/fields.ts';
import type { Sheet } from '../../sim/sheet/sheet.ts';
import { STEPS_PER_SECOND } from '../../sim/tiles/conditions.ts';
import type { Tool } from '../../sim/tools/tool.ts';
import { colorsField, isColor, paintField, resolveMixture } from '../library/mixture.ts';
import { brushShelf } from '../library/presets.ts';
import { type Colors, pickUpTool } from './media.ts';

export const STROKE_OPTIONS = {
  brush: withDefault(brushShelf.field('The brush or tool.'), 'watercolor/round'),
  color: withDefault(color('Any sRGB colour: what a full load looks like on white paper.'), '#2a4fb0'),
  paint: optional(paintField),
  colors: optional(colorsField),
  mode: optional(BRUSH_SETTINGS.mode),
  dirty: optional(BRUSH_SETTINGS.dirty),
  length: optional(BRUSH_SETTINGS.length),
  size: optional(BRUSH_SETTINGS.size),
  load: optional(BRUSH_SETTINGS.load),
  water: optional(BRUSH_SETTINGS.water),
  pressure: share('Stands in for points that have no pressure. Their stroke tapers at both ends.', 0.6),
};

export type StrokeOptions = Input<typeof STROKE_OPTIONS>;
export type StrokeSettings = Values<typeof STROKE_OPTIONS>;

function brushFor({ brush, color, paint, colors, pressure, ...overrides }: StrokeSettings): BrushSettings {
  return inMode({ ...brushShelf.resolve(brush), ...overrides });
}

function colorsFor({ color, paint, colors }: StrokeSettings, brush: BrushSettings): Colors {
  const { staining, granulation } = brush;
  // In water, the brush's hiding is chalk added to any paint, and a picked colour needs none of its own.
  const hiding = hasBody(brush) ? brush.hiding : 0;
  return (colors ?? [paint ?? color]).map((choice) =>
    isColor(choice)
      ? [{ paint: { color: choice, hiding, staining, granulation, strength: 1 }, share: 1 }]
      : resolveMixture(choice),
  );
}

/** A brush on the paper, from pen-down to pen-up. */
export class Stroke {
  private readonly stamper: Stamper;
  private readonly tool: Tool;

  constructor(sheet: Sheet, settings: StrokeSettings, seed: number) {
    const brush = brushFor(settings);
    this.stamper = new Stamper(brush, settings.pressure, seed);
    this.tool = pickUpTool(sheet, brush, colorsFor(settings, brush), seed);
  }

  move(sample: PenSample): void {
    this.tool.press(this.stamper.move(sample));
  }

  holdForStep(): void {
    this.tool.press(this.stamper.hold(1000 / STEPS_PER_SECOND));
  }

  lift(): void {
    this.tool.press(this.stamper.lift());
    this.tool.lift();
  }
}
