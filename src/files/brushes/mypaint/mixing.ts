// MyPaint's smudge and eraser are amounts. In Deckle they choose a medium or a mode.
import { clamp01, lerp } from '../../../../sim/base/math.ts';
import type { Draft } from '../common/draft.ts';
import { dabOf } from './dab.ts';
import type { Model, Pen } from './model.ts';
import { curveOf, PRESSURES } from './sweep.ts';

const ONLY_SMUDGES = 0.97;
const HARDLY_SMUDGES = 0.15;
// A brush that drags paint is swept in one piece, which would join up dabs that are meant to stand apart.
const SEPARATE_SCATTER_PERCENT = 100;
const SEPARATE_SPACING_PERCENT = 60;
const WORKING_PRESSURES = PRESSURES.filter((pressure) => pressure >= 0.1);

export function addMixing({ settings, notes }: Draft, model: Model, rest: Pen): void {
  const amount = (name: string, change: Partial<Pen> = {}): number =>
    clamp01(model.value(name, { ...rest, ...change }));
  const erases = amount('eraser') >= 0.5;
  if (model.inputsOf('eraser').length > 0 || (!erases && amount('eraser') > 0.02))
    notes.push(`It partly erased, and now only ${erases ? 'erases' : 'paints'}.`);
  if (erases) {
    Object.assign(settings, { medium: 'eraser', load: amount('eraser') });
    return;
  }

  // A brush that runs out of paint along the stroke is judged while it still has some.
  const smudgeAt = (pressure: number): number =>
    Math.min(
      amount('smudge', { pressure }),
      (amount('smudge', { pressure, progress: 0.05 }) + amount('smudge', { pressure })) / 2,
    );
  const working = WORKING_PRESSURES.map(smudgeAt);
  const [least, most] = [Math.min(...working), Math.max(...working)];
  const { scatter, spacing } = dabOf(model, rest);
  const standsApart = scatter > SEPARATE_SCATTER_PERCENT || spacing > SEPARATE_SPACING_PERCENT;
  if (least < ONLY_SMUDGES && (most < HARDLY_SMUDGES || standsApart)) {
    if (most > 0.02 || model.inputsOf('smudge').length > 0) notes.push('Its smudging was left out.');
    return;
  }
  if (model.inputsOf('smudge').some((input) => input !== 'pressure'))
    notes.push('Its smudging follows pressure alone.');

  const carry = amount('smudge_length');
  Object.assign(settings, { drag: lerp(30, 300, carry * carry), smear: 0.8, blur: 0.6 * (1 - carry) });
  const smudges = PRESSURES.map(smudgeAt);
  if (least >= ONLY_SMUDGES) {
    // However faint its dabs, a smudge has to be felt.
    Object.assign(settings, {
      medium: 'smudge',
      opacity: Math.max(0.5, settings.opacity ?? 1),
      opacityMultiplier: 100,
    });
  } else if (most >= ONLY_SMUDGES) {
    // Each dab picks up the last one's paint, so a little fresh colour goes a long way.
    const painting = smudges.map((smudge) => Math.sqrt(1 - smudge));
    Object.assign(settings, { mode: 'paint-blend', paintBlendCurve: curveOf(PRESSURES, painting) });
  } else {
    Object.assign(settings, { mode: 'paint-mix', mixCurve: curveOf(PRESSURES, smudges) });
  }
}
