// From a brush's dials to the tool that acts on the sheet.
import type { Dials } from '../../brushes/settings/all.ts';
import { drags, hasBody } from '../../brushes/settings/kinds.ts';
import { type TipUse, tipOf } from '../../brushes/tips/tip.ts';
import { Random } from '../../sim/base/random.ts';
import { colorOf, inWater, withoutBinder } from '../../sim/color/grind.ts';
import { hexToRgb } from '../../sim/color/srgb.ts';
import { Dragged } from '../../sim/kernel/layout.ts';
import type { Sheet } from '../../sim/sheet/sheet.ts';
import { hourAt } from '../../sim/tiles/workable.ts';
import { DraggingTool } from '../../sim/tools/dragging.ts';
import { dryTool } from '../../sim/tools/dry-tool.ts';
import type { Mixture } from '../../sim/tools/pigments.ts';
import { both, loadTips, type Tool } from '../../sim/tools/tool.ts';
import { blotter, eraser, saltShaker, straw, washTool } from '../../sim/tools/water-tools.ts';
import type { Board } from '../layers/board.ts';
import { isColor, type PaintChoice, type Portion, resolveMixture } from '../library/mixture.ts';
import { feelOf, pasteOf } from './paste.ts';
import { maskTool } from './target.ts';

// Even a dry brush is damp, or its paint would not leave it.
const LEAST_WATER = 0.03;
// On a mask, colours lighter than this show the layer and darker ones hide it.
const LIGHT_LUMINANCE = 0.5;

/** The eye judges paint by ratios, so the low end of the dial is spread out. A load of about 0.85 is a unit coat. */
const coatsAt = (load: number): number => load * (0.6 + 0.7 * load);

/** Rounded, so that a driven setting draws the tips again only now and then. */
export function tipUseOf(dials: Dials, widestPx: number): TipUse {
  const [softness, grainSmoothing] = [dials.softness, dials.grainSmoothing].map((value) => Math.round(10 * value) / 10);
  return { sizePx: widestPx, softness, grainSmoothing, needsOutline: drags(dials) };
}

/** Holds one stroke's tool, and makes it afresh whenever drives have changed the settings it depends on. */
export class Holder {
  private readonly sheet: Sheet;
  private readonly random: Random;
  private masking: Tool | undefined;
  private dragger: DraggingTool | undefined;
  private loadedTips = '';

  /** `paints` lie side by side on the tip. `widestPx` is the brush's size before any drive. */
  constructor(
    private readonly board: Board,
    private readonly paints: readonly PaintChoice[],
    private readonly widestPx: number,
    private readonly seed: number,
  ) {
    this.sheet = board.sheet;
    this.random = new Random(seed + 1);
  }

  toolFor(dials: Dials): Tool {
    const { sheet } = this;
    this.loadTips(dials);
    if (this.board.arrangement.editsMask) {
      this.masking ??= maskTool(this.board, dials.medium === 'eraser' || this.isLight(dials) ? 255 : 0);
      return this.masking;
    }
    const mixing = (dragged: Dragged, laying: Tool): Tool =>
      drags(dials) ? both(this.dragging(dials, dragged), laying) : laying;
    switch (dials.medium) {
      case 'wash': {
        const water = LEAST_WATER + dials.water * (0.7 + 0.3 * dials.water);
        return mixing(Dragged.Wash, washTool(sheet, { colors: this.pigments(dials), water, scrub: dials.scrub }));
      }
      case 'dry':
        return mixing(Dragged.Surface, dryTool(sheet, this.pigments(dials), dials.hiding));
      case 'oil':
      case 'acrylic':
        return this.dragging(dials, Dragged.Body);
      case 'smudge':
        return this.dragging(dials, dials.wetOnly ? Dragged.WetSurface : Dragged.Surface);
      case 'blotter':
        return blotter(sheet, dials.load, dials.keepsWet);
      case 'eraser':
        return eraser(sheet, dials.load, dials.keepsWet);
      case 'salt':
        return saltShaker(sheet, dials.load);
      case 'straw':
        return straw(sheet, dials.load, this.random);
    }
  }

  private isLight(dials: Dials): boolean {
    const [red, green, blue] = hexToRgb(colorOf(this.mixtures(dials)[0][0].paint));
    return 0.21 * red + 0.72 * green + 0.07 * blue > LIGHT_LUMINANCE;
  }

  private loadTips(dials: Dials): void {
    const use = tipUseOf(dials, this.widestPx);
    if (this.loadedTips === JSON.stringify(use)) return;
    this.loadedTips = JSON.stringify(use);
    loadTips(
      this.sheet,
      dials.tips.map((pair) => tipOf(pair, use)),
    );
  }

  private mixtures(dials: Dials): Portion[][] {
    const { staining, granulation } = dials;
    // Outside oil, the brush's hiding is chalk added to any paint, and a picked colour needs none of its own.
    const hiding = hasBody(dials) ? dials.hiding : 0;
    return this.paints.map((choice) =>
      isColor(choice)
        ? [{ paint: { color: choice, hiding, staining, granulation, strength: 1 }, share: 1 }]
        : resolveMixture(choice),
    );
  }

  private pigments(dials: Dials): Mixture[] {
    const binding = dials.waterproof ? { staining: 1, granulation: 0 } : {};
    const thinned = ({ paint, share }: Portion) => ({
      // A stick or a marker binds as its medium does, whatever pigment is in it.
      pigment:
        dials.medium === 'dry'
          ? withoutBinder(paint, binding.staining ?? dials.staining)
          : inWater({ ...paint, ...binding }, dials.hiding),
      amount: share * coatsAt(dials.load),
    });
    return this.mixtures(dials).map((portions) => portions.map(thinned));
  }

  private dragging(dials: Dials, dragged: Dragged): Tool {
    const colors = hasBody(dials)
      ? this.mixtures(dials).map((portions) => pasteOf(dials, portions, hourAt(this.sheet.tick)))
      : [];
    const dragging = { dragged, feel: feelOf(dials, this.widestPx, this.seed), colors, isDirty: dials.dirty };
    this.dragger = this.dragger?.retune(dragging) ?? new DraggingTool(this.sheet, dragging);
    return this.dragger;
  }
}

/** The numbers that a tool is made from. All others act through the dabs. */
export const TOOL_SETTINGS: readonly string[] =
  'load water hiding staining granulation scrub softness grainSmoothing smear drag blur impasto ridge stiffness clumping wipe'.split(
    ' ',
  );
