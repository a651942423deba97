// From a MyPaint brush to one of Deckle's.
import { type Draft, fitted, pairOf, startDraft, wrappedDegrees } from '../common/draft.ts';
import { buildsUp, doseOf, reachableDose, setDose } from '../common/flow.ts';
import { dabOf } from './dab.ts';
import { lossesOf } from './losses.ts';
import { addMixing } from './mixing.ts';
import { Model, type Pen } from './model.ts';
import type { Settings } from './myb.ts';
import { PRESSURES, restingPen, Sweeper } from './sweep.ts';

const EVERY_INPUT = ['pressure', 'speed', 'tilt', 'direction', 'distance', 'chance'] as const;
// A change of softness draws the tip again, so a small one is not followed.
const LEAST_SOFTNESS_RANGE = 0.25;
const PROBE_DEGREES = 40;
const TURNS = [
  ['path', 'headingDegrees'],
  ['tilt', 'leanDegrees'],
  ['twist', 'twistDegrees'],
] as const;

/** Some brushes lay nothing at an ordinary pressure or place, so they are measured where they do. */
function paintingPen(model: Model): Pen {
  const rest = restingPen(model);
  const others = [
    ...PRESSURES.map((pressure) => ({ ...rest, pressure })),
    ...[0.1, 0.9].flatMap((at) => [
      { ...rest, progress: at },
      { ...rest, chance: at },
    ]),
  ];
  const alphaOf = (pen: Pen): number => dabOf(model, pen).alpha;
  const strongest = others.reduce((best, pen) => (alphaOf(pen) > alphaOf(best) ? pen : best));
  return alphaOf(rest) >= 0.05 * alphaOf(strongest) ? rest : strongest;
}

function addTurn({ settings, notes }: Draft, model: Model, rest: Pen): void {
  const angleAt = (change: Partial<Pen>): number => model.value('elliptical_dab_angle', { ...rest, ...change });
  const slopeOf = (key: keyof Pen): number => (angleAt({ [key]: PROBE_DEGREES }) - angleAt({})) / PROBE_DEGREES;
  settings.rotation = TURNS.find(([, key]) => Math.abs(slopeOf(key)) > 0.4)?.[0] ?? 'fixed';
  // MyPaint gives the angle of the long axis, and Deckle that of the short.
  settings.angle = wrappedDegrees(angleAt({}) + 90);
  settings.angleJitter = Math.abs(angleAt({ chance: 1 }) - angleAt({ chance: 0 })) / 2;
  if (
    model.inputsOf('elliptical_dab_angle').some((input) => /^(pressure|speed\d|stroke|tilt_declination)$/.test(input))
  )
    notes.push("The dab's angle no longer follows pressure, speed, distance or the amount of tilt.");
}

function addOutline(draft: Draft, model: Model, rest: Pen, sweeper: Sweeper): void {
  const { settings } = draft;
  const dab = (pen: Pen) => dabOf(model, pen);
  // A normal spread of the logarithm becomes an even spread of the size, with the same mean.
  const sizeJitter = 1 - Math.exp(-2.6 * Math.max(0, model.value('radius_by_random', rest)));
  const meanShare = 1 - sizeJitter / 2;
  settings.sizeJitter = sizeJitter;
  settings.size = sweeper.drive('size', (pen) => dab(pen).size / meanShare, EVERY_INPUT);
  // Closer than the limit only darkens the line, which the opacity makes good.
  const spacingAt = (pen: Pen): number => Math.max(fitted('spacing', 0), meanShare * dab(pen).spacing);
  settings.spacing = dab(rest).spacing < 12 ? spacingAt(rest) : sweeper.drive('spacing', spacingAt, ['pressure']);
  settings.thickness = Math.min(
    100,
    sweeper.drive('thickness', (pen) => dab(pen).thickness, EVERY_INPUT),
  );
  for (const axis of ['scatterAcross', 'scatterAlong'] as const)
    settings[axis] = sweeper.drive(axis, (pen) => meanShare * dab(pen).scatter, ['pressure', 'speed', 'tilt']);
  const softnesses = PRESSURES.map((pressure) => dab({ ...rest, pressure }).softness);
  const softens = Math.max(...softnesses) - Math.min(...softnesses) > LEAST_SOFTNESS_RANGE;
  settings.softness = sweeper.drive('softness', (pen) => dab(pen).softness, softens ? ['pressure'] : []);
  if (settings.thickness < 100 || draft.drives.some(({ setting }) => setting === 'thickness'))
    addTurn(draft, model, rest);
}

export function draftMyPaint(given: Settings): Draft {
  const model = new Model(given);
  const draft = startDraft('');
  const { settings } = draft;
  const rest = paintingPen(model);
  const sweeper = new Sweeper(draft, model, rest);
  const usual = dabOf(model, rest);
  draft.tips.push(pairOf('disc'));

  const buildUp = buildsUp(usual, usual.softness < 0.45, usual.scatter);
  const doseAt = (pen: Pen): number => {
    const dab = dabOf(model, pen);
    return reachableDose(doseOf(dab, buildUp, dab.scatter));
  };
  settings.buildUp = buildUp;
  const dose = sweeper.drive('opacity', doseAt, EVERY_INPUT);
  setDose(draft, dose);
  if (dose < 0.005) draft.notes.push('It lays next to no paint, so its opacity was raised.');
  addOutline(draft, model, rest, sweeper);
  addMixing(draft, model, rest);

  const timedDabs = Math.max(0, model.value('dabs_per_second', rest));
  if (buildUp) settings.flowWhenStill = timedDabs / Math.max(1, usual.overlaps);
  const lag = model.value('slow_tracking', rest);
  // A unit of slow tracking lags by a hundredth of a second.
  if (lag >= 1)
    Object.assign(settings, { stabilizer: 'average', stabilizerLength: (lag * rest.speedPxPerSecond) / 100 });
  draft.notes.push(...lossesOf(model));
  return draft;
}
