// Photoshop varies a setting in two ways: by a control, down to a minimum, and by a jitter.
import type { Curve } from '../../../../brushes/curve.ts';
import type { Drive } from '../../../../brushes/drives.ts';
import { clamp, clamp01 } from '../../../../sim/base/math.ts';
import type { Descriptor } from '../../photoshop/descriptor.ts';
import { type Draft, fitted, rounded } from '../common/draft.ts';

export enum Control {
  Off,
  Fade,
  Pressure,
  Tilt,
  Wheel,
  InitialDirection,
  Direction,
  InitialRotation,
  Rotation,
}

const INPUTS: Partial<Record<Control, Drive['by']>> = {
  [Control.Fade]: 'distance',
  [Control.Pressure]: 'pressure',
  [Control.Tilt]: 'tilt',
  [Control.Rotation]: 'twist',
};
const CURVE_INPUTS = [0, 0.1, 0.25, 0.5, 0.75, 1];
const SCATTER_AXES = ['scatterAcross', 'scatterAlong'] as const;

export const controlOf = (dynamics: Descriptor): Control => dynamics.number('bVTy');
export const shareOf = (from: Descriptor, key: string, fallback = 0): number =>
  clamp01(from.number(key, 100 * fallback) / 100);

/** The distance between dabs, as the brush stands. */
const stepPx = ({ settings: { size = 1, spacing = 25, thickness = 100 } }: Draft): number =>
  (size * spacing * thickness) / 10000;

/** Adds a drive for the control. `response` goes from the control's share to the share of the setting's own value. */
export function follow(
  draft: Draft,
  setting: Drive['setting'],
  dynamics: Descriptor,
  response: (share: number) => number,
  control = controlOf(dynamics),
): void {
  if (control === Control.Off) return;
  const by = INPUTS[control];
  if (!by) {
    draft.notes.push('A control by the stylus wheel, or another that Deckle lacks, was left out.');
    return;
  }
  // A fade starts full, and so does an upright pen.
  const falls = control !== Control.Pressure;
  const curve: Curve = CURVE_INPUTS.map((input) => [input, rounded(clamp01(response(falls ? 1 - input : input)))]);
  const span = clamp(Math.round(dynamics.number('fStp', 25) * stepPx(draft)), 1, 20000);
  draft.drives.push({ setting, by, curve, from: fitted(setting, 0), ...(by === 'distance' && { span }) });
}

export const downTo =
  (least: number) =>
  (share: number): number =>
    least + (1 - least) * share;

function turn({ settings, notes }: Draft, dynamics: Descriptor): void {
  const control = controlOf(dynamics);
  settings.angleJitter = Math.max(settings.angleJitter ?? 0, 180 * shareOf(dynamics, 'jitter'));
  if (control === Control.Direction || control === Control.InitialDirection) settings.rotation = 'path';
  else if (control === Control.Rotation || control === Control.InitialRotation) settings.rotation = 'twist';
  else if (control === Control.Tilt) settings.rotation = 'tilt';
  else if (control !== Control.Off) notes.push('The control of its angle by fade, pressure or wheel was left out.');
  if (control === Control.InitialDirection || control === Control.InitialRotation)
    notes.push('Its tip keeps turning, where Photoshop holds the angle at which the stroke began.');
}

export function addShapeDynamics(draft: Draft, preset: Descriptor): void {
  const { settings } = draft;
  const [size, roundness] = [preset.child('szVr'), preset.child('roundnessDynamics')];
  const [leastSize, leastRoundness] = [shareOf(preset, 'minimumDiameter'), shareOf(preset, 'minimumRoundness')];
  settings.sizeJitter = shareOf(size, 'jitter') * (1 - leastSize);
  if (controlOf(size) === Control.Pressure) settings.sizePressure = 100 * (1 - leastSize);
  else follow(draft, 'size', size, downTo(Math.max(leastSize, controlOf(size) === Control.Tilt ? 0.3 : 0)));
  if (controlOf(size) === Control.Tilt) settings.tiltLengthens = preset.number('tiltScale');
  if (preset.flag('brushProjection')) Object.assign(settings, { rotation: 'tilt', tiltLengthens: 100 });
  turn(draft, preset.child('angleDynamics'));

  follow(draft, 'thickness', roundness, downTo(leastRoundness));
  const flattest = rounded(1 - shareOf(roundness, 'jitter') * (1 - leastRoundness));
  const curve: Curve = [
    [0, flattest],
    [1, 1],
  ];
  if (flattest < 1) draft.drives.push({ setting: 'thickness', by: 'chance', curve });
  if (preset.flag('flipX') || preset.flag('flipY')) addFlips(draft, preset.flag('flipX'), preset.flag('flipY'));
}

/** Flips by chance become mirrored copies of the pair, as many as leave room for a dual brush. */
function addFlips({ tips, settings, notes }: Draft, flipsX: boolean, flipsY: boolean): void {
  const [{ shape, grain }] = tips;
  if (typeof shape.source === 'string') return;
  if (flipsX) tips.push({ shape: { ...shape, flipX: !shape.flipX }, grain });
  if (flipsY) tips.push({ shape: { ...shape, flipY: !shape.flipY }, grain });
  if (flipsX && flipsY) notes.push('Its tip flips one way or the other by chance, but never both at once.');
  settings.tipOrder = 'random';
}

export function addScatter(draft: Draft, preset: Descriptor): void {
  const scatter = preset.child('scatterDynamics');
  // Photoshop gives the width of the band, and Deckle the distance to either side.
  const percent = Math.max(0, scatter.number('jitter')) / 2;
  for (const setting of preset.flag('bothAxes') ? SCATTER_AXES : SCATTER_AXES.slice(0, 1)) {
    draft.settings[setting] = percent;
    follow(draft, setting, scatter, downTo(0));
  }
  // Several dabs at one place become dabs that are so many times closer.
  const counts = preset.child('countDynamics');
  draft.settings.spacing = (draft.settings.spacing ?? 25) / Math.max(1, preset.number('Cnt', 1));
  draft.settings.spacingJitter = 0.7 * shareOf(counts, 'jitter');
  if (controlOf(counts) !== Control.Off) draft.notes.push('The control of its dab count was left out.');
}
