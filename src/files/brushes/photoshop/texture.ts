// The two things that break up a Photoshop mark: a texture, and a second tip.
import { clamp } from '../../../../sim/base/math.ts';
import type { Descriptor } from '../../photoshop/descriptor.ts';
import { type Draft, type DraftImage, pairOf, rounded } from '../common/draft.ts';
import type { Assets } from './assets.ts';
import { Control, controlOf, shareOf } from './dynamics.ts';
import { GRAIN_PICTURE_PX } from './pattern.ts';
import { tipOf } from './tip.ts';

// In the height modes, depth is how far paint gets into the pattern: the less of it, the more the pattern shows.
const HEIGHT_MODES = ['Hght', 'height', 'linearHeight'];

const imageScale = (share: number): number => clamp(rounded(100 * share), 10, 400);

export function addTexture(draft: Draft, preset: Descriptor, assets: Assets): void {
  const pattern = assets.pattern(preset.child('Txtr').text('Idnt'));
  const grain: DraftImage = {
    source: pattern?.greys ?? 'chalk',
    scale: imageScale(
      ((pattern?.sidePx ?? GRAIN_PICTURE_PX) * preset.number('textureScale', 100)) / 100 / GRAIN_PICTURE_PX,
    ),
    invert: preset.flag('InvT'),
    brightness: rounded(clamp(preset.number('textureBrightness') / 150, -1, 1)),
    contrast: rounded(clamp(preset.number('textureContrast') / 125, -1, 1)),
  };
  for (const pair of draft.tips) pair.grain = grain;
  const depth = shareOf(preset, 'textureDepth', 1);
  const streaks = HEIGHT_MODES.includes(preset.text('textureBlendMode')) ? 0.8 - 0.5 * depth : 0.8 * depth;
  Object.assign(draft.settings, { streaks, grainMotion: 'canvas', grainOffset: 0 });
  draft.notes.push(
    pattern
      ? 'Its texture became a grain that thins the paint, whatever its blend mode was.'
      : 'Its texture is missing or could not be read, so a chalk grain stands in.',
  );
  const dynamics = preset.child('textureDepthDynamics');
  if (controlOf(dynamics) !== Control.Off || dynamics.number('jitter') > 0)
    draft.notes.push("The variation of its texture's depth was left out.");
}

/** A dual brush paints only where both tips do, so all that the second does not cover is cut out. */
export function addDualBrush({ settings, tips, notes }: Draft, dual: Descriptor, assets: Assets): void {
  const { pair, sizePx, isHard } = tipOf(dual.child('Brsh'), assets);
  const source = pair.shape.source === 'disc' && !isHard ? 'soft' : pair.shape.source;
  const relativeSize = sizePx / Math.max(1, settings.size ?? 1);
  const isScattered = dual.flag('useScatter') && dual.child('scatterDynamics').number('jitter') >= 50;
  if (isScattered && relativeSize < 1) {
    // Many small stamps fill the mark, as a grain does.
    const isPicture = typeof source !== 'string';
    const scale = imageScale(isPicture ? sizePx / GRAIN_PICTURE_PX : sizePx / 4);
    const grain = { source: isPicture ? source : 'speckle', scale, invert: true };
    tips.push({ shape: { source: 'crystal', scale: 120 }, grain, effect: 'cut' });
    settings.grainMotion = 'canvas';
    notes.push('Its dual brush became a grain that is cut out of the mark.');
    return;
  }
  // The second tip is stamped over itself too, which fills in its fainter parts.
  const dials = {
    scale: imageScale(relativeSize),
    invert: true,
    ...(typeof source !== 'string' && { brightness: -0.3 }),
  };
  tips.push({ ...pairOf(source, dials), effect: 'cut' });
  notes.push('Its dual brush masks each dab, without a spacing or scatter of its own.');
}
