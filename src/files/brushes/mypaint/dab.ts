// A MyPaint dab, in Deckle's terms.
import { clamp, clamp01 } from '../../../../sim/base/math.ts';
import type { Flow } from '../common/flow.ts';
import { type Model, type Pen, radiusPxOf } from './model.ts';

// An even spread to this many standard deviations either side has the same variance as a normal one.
const EVEN_SPREAD = Math.sqrt(3);
// A linear fade this wide for each unit of lost hardness holds as much paint as MyPaint's profile.
const SOFTNESS_PER_HARDNESS = 1.35;
const CHANCES = [0.05, 0.25, 0.5, 0.75, 0.95];
export const MIRRORED_OFFSETS = ['offset_angle_2', 'offset_angle_2_asc', 'offset_angle_2_view'];
export const ONE_SIDED_OFFSETS = ['offset_angle', 'offset_angle_asc', 'offset_angle_view', 'offset_x', 'offset_y'];

export interface MyPaintDab extends Flow {
  readonly size: number;
  readonly spacing: number;
  readonly thickness: number;
  readonly softness: number;
  readonly scatter: number;
}

/** How far dabs stray, in base radii. Offsets that change by chance or to both sides count; a steady one does not. */
function strayRadii(model: Model, pen: Pen): number {
  const over = (name: string): number[] => CHANCES.map((chance) => model.value(name, { ...pen, chance }));
  const mirrored = MIRRORED_OFFSETS.map((name) => Math.max(0, ...over(name)));
  const oneSided = ONE_SIDED_OFFSETS.map(over).map((values) => (Math.max(...values) - Math.min(...values)) / 2);
  const multiplier = Math.exp(clamp(model.value('offset_multiplier', pen), -3, 3));
  const jitter = Math.max(0, model.value('offset_by_random', pen));
  const noise = Math.max(0, model.base('tracking_noise'));
  return Math.hypot(EVEN_SPREAD * jitter, EVEN_SPREAD * noise, multiplier * Math.hypot(...mirrored, ...oneSided));
}

export function dabOf(model: Model, pen: Pen): MyPaintDab {
  const value = (name: string): number => Math.max(0, model.value(name, pen));
  const baseRadiusPx = radiusPxOf(model.base('radius_logarithmic'));
  const radiusPx = radiusPxOf(model.value('radius_logarithmic', pen));
  const [perActual, perBasic] = [value('dabs_per_actual_radius'), value('dabs_per_basic_radius')];
  const perPx =
    perActual / radiusPx + perBasic / baseRadiusPx + value('dabs_per_second') / Math.max(100, pen.speedPxPerSecond);
  const overlaps = Math.max(0.01, 2 * radiusPx * perPx);

  // MyPaint can weaken each dab so that the pile of them reaches the opacity asked for.
  const pile = 1 + Math.max(0, model.base('opaque_linearize')) * (Math.max(1, 2 * (perActual + perBasic)) - 1);
  const alpha = 1 - (1 - clamp01(value('opaque') * value('opaque_multiply'))) ** (1 / pile);
  const hardness = clamp01(value('hardness'));
  return {
    size: 2 * radiusPx,
    spacing: 100 / overlaps,
    thickness: 100 / Math.max(1, value('elliptical_dab_ratio')),
    softness: clamp01(SOFTNESS_PER_HARDNESS * (1 - hardness)),
    scatter: (50 * strayRadii(model, pen) * baseRadiusPx) / radiusPx,
    // Softer than the widest fade, a dab only gets fainter.
    alpha: alpha * Math.min(1, 2 * Math.sqrt(hardness)),
    overlaps,
  };
}
