// The four kinds of Photoshop tip: computed, sampled, bristle, and erodible or airbrush.
import { clamp01 } from '../../../../sim/base/math.ts';
import type { Descriptor } from '../../photoshop/descriptor.ts';
import { type Draft, type DraftPair, pairOf } from '../common/draft.ts';
import { longerSidePx } from '../common/tip-picture.ts';
import type { Assets } from './assets.ts';

const USUAL_SIZE_PX = 25;
// By Photoshop's number. Bristles come as five round shapes and then the same five flat: point, blunt, curve, angle, fan.
const ROUND_BRISTLES = ['round', 'round', 'round', 'round', 'mop'];
const FLAT_BRISTLES = ['filbert', 'flat', 'filbert', 'blade', 'fan'];
const BRISTLE_SIZE_PRESSURES = [80, 25, 55, 50, 35];
// Point, flat, round, square, triangle.
const ERODIBLES = ['disc', 'flat', 'disc', 'crystal', 'blade'];

export interface Tip {
  readonly pair: DraftPair;
  readonly sizePx: number;
  /** Its shorter side over its longer. Photoshop measures spacing against the shorter. */
  readonly aspect: number;
  readonly isHard: boolean;
  readonly settings: Draft['settings'];
  readonly note?: string;
}

function computed(sizePx: number, hardness: number): Tip {
  return { pair: pairOf('disc'), sizePx, aspect: 1, isHard: hardness >= 0.85, settings: { softness: 1 - hardness } };
}

function sampled(tip: Descriptor, assets: Assets): Tip {
  const picture = assets.tip(tip.text('sampledData'));
  if (!picture || picture.isBlank) {
    const note = `Its tip is ${picture ? 'blank' : 'not in the file'}, so a round one stands in.`;
    return { ...computed(tip.number('Dmtr', USUAL_SIZE_PX), 1), note };
  }
  return {
    pair: pairOf(picture.greys, { flipX: tip.flag('flipX'), flipY: tip.flag('flipY') }),
    sizePx: tip.number('Dmtr', longerSidePx(picture)),
    aspect: Math.min(picture.widthPx, picture.heightPx) / longerSidePx(picture),
    isHard: false,
    settings: {},
  };
}

function bristles(tip: Descriptor, round: Tip): Tip {
  const shape = tip.number('Shp');
  const isFlat = shape >= ROUND_BRISTLES.length;
  // Both are marked as percentages, but stored as shares.
  const fullness = clamp01(tip.number('Dnst', 0.5) + tip.number('thickness'));
  return {
    ...round,
    pair: {
      shape: { source: (isFlat ? FLAT_BRISTLES : ROUND_BRISTLES)[shape % 5] ?? 'round' },
      grain: { source: 'bristle' },
    },
    settings: {
      thickness: isFlat ? 35 : 100,
      rotation: isFlat ? 'tilt' : 'path',
      sizePressure: BRISTLE_SIZE_PRESSURES[shape % 5] ?? 50,
      streaks: 0.75 * (1 - fullness),
      border: 0.25,
      grainStretch: 1200,
    },
    note: 'Its simulated bristles became a fixed shape with a bristle grain.',
  };
}

function erodible(tip: Descriptor, round: Tip): Tip {
  if (tip.number('dtipsType') === 1) {
    const isGrainy = tip.number('dtipsAirbrushGranularity') >= 30;
    return {
      ...round,
      pair: pairOf(isGrainy ? 'spray' : 'disc'),
      isHard: false,
      settings: isGrainy ? { angleJitter: 180 } : { softness: 1 - 0.7 * clamp01(tip.number('dtipsHardness') / 100) },
      note: "Its airbrush tip became a fixed shape, without the spray's cone.",
    };
  }
  return {
    ...round,
    pair: pairOf(ERODIBLES[tip.number('Shp')] ?? 'disc'),
    settings: { softness: 0.15, sizePressure: tip.number('Shp') === 0 ? 65 : 20, tiltWidens: 60 },
    note: 'Its erodible tip became a fixed shape, which does not wear down.',
  };
}

export function tipOf(tip: Descriptor, assets: Assets): Tip {
  if (tip.kind === 'sampledBrush') return sampled(tip, assets);
  const round = computed(tip.number('Dmtr', USUAL_SIZE_PX), clamp01(tip.number('Hrdn', 100) / 100));
  if (tip.kind === 'dBrush') return bristles(tip, round);
  if (tip.kind === 'dTips') return erodible(tip, round);
  return tip.kind === 'computedBrush'
    ? round
    : { ...round, note: 'Its kind of tip is unknown, so a round one stands in.' };
}
