// From one Photoshop preset to a brush.
import { Descriptor } from '../../photoshop/descriptor.ts';
import { type Draft, startDraft, wrappedDegrees } from '../common/draft.ts';
import { buildsUp, doseForCover, doseOf, reachableDose, setDose } from '../common/flow.ts';
import type { Assets } from './assets.ts';
import { addScatter, addShapeDynamics, Control, controlOf, downTo, follow, shareOf } from './dynamics.ts';
import { addDualBrush, addTexture } from './texture.ts';
import { type Tip, tipOf } from './tip.ts';

const USUAL_SPACING_PERCENT = 25;
const LEFT_OUT = {
  useColorDynamics: 'Colour dynamics were left out.',
  Nose: 'Noise was left out.',
  useBrushPose: 'The brush pose was left out.',
};
const TOOLS = new Map<string, Draft['settings']>([
  ['PbTl', {}],
  ['PcTl', {}],
  ['ErTl', { medium: 'eraser', load: 1 }],
  ['SmTl', { medium: 'smudge', drag: 130 }],
  ['BlTl', { medium: 'smudge', drag: 20, blur: 1 }],
  ['MixB', { mode: 'paint-mix' }],
]);

/** Photoshop turns anticlockwise and flattens a tip's height. Deckle turns clockwise and flattens its length. */
function orient({ settings, tips, drives }: Draft, anticlockwiseDegrees: number): void {
  const isFlattened = (settings.thickness ?? 100) < 100 || drives.some(({ setting }) => setting === 'thickness');
  settings.angle = wrappedDegrees((isFlattened ? 90 : 0) - anticlockwiseDegrees);
  for (const { shape } of tips) if (isFlattened && typeof shape.source !== 'string') shape.angle = -90;
}

/** Flow is each dab's alpha. Opacity is a ceiling for the whole stroke. */
function addTransfer(draft: Draft, preset: Descriptor, tip: Tip): void {
  const { settings } = draft;
  const tool = preset.child('toolOptions');
  const dynamics = preset.flag('usePaintDynamics') ? preset : new Descriptor();
  const [flowBy, opacityBy] = [dynamics.child('prVr'), dynamics.child('opVr')];
  const flow = { alpha: shareOf(tool, 'flow', 1), overlaps: 100 / Math.max(1, settings.spacing ?? 1) };
  const scatter = settings.scatterAcross ?? 0;
  const hasFixedFlow = controlOf(flowBy) === Control.Off && !preset.flag('Rpt');
  // Under build-up a grain fills in, whereas Photoshop's texture holds through the stroke.
  const isGlaze = preset.flag('Wtdg') || (flow.alpha >= 0.9 && (settings.streaks ?? 0) > 0.2 && tip.isHard);
  const buildUp = !isGlaze && buildsUp(flow, tip.isHard && hasFixedFlow, scatter);
  const doseAt = (flowShare: number, ceiling: number): number => {
    const dose = doseOf({ ...flow, alpha: flow.alpha * flowShare }, buildUp, scatter);
    return buildUp ? Math.min(dose, doseForCover(ceiling)) : dose * ceiling;
  };
  const opacity = shareOf(tool, 'Opct', 1);
  const full = Math.max(1e-3, reachableDose(doseAt(1, opacity)));
  const [flowAt, opacityAt] = [flowBy, opacityBy].map((by) => downTo(shareOf(by, 'Mnm')));
  const opacityControl = tool.flag('usePressureOverridesOpacity') ? Control.Pressure : controlOf(opacityBy);
  follow(draft, 'opacity', flowBy, (share) => doseAt(flowAt(share), opacity) / full);
  follow(draft, 'opacity', opacityBy, (share) => doseAt(1, opacity * opacityAt(share)) / full, opacityControl);
  settings.opacityJitter = 1 - (1 - shareOf(flowBy, 'jitter')) * (1 - shareOf(opacityBy, 'jitter'));
  settings.buildUp = buildUp;
  if (preset.flag('Rpt')) settings.flowWhenStill = 2;
  setDose(draft, doseAt(1, opacity));
}

function addTool({ settings, notes }: Draft, tool: Descriptor): void {
  if (!tool.kind) return;
  Object.assign(settings, TOOLS.get(tool.kind));
  if (!TOOLS.has(tool.kind)) notes.push('It was saved for a tool that Deckle lacks, and paints instead.');
  if (tool.kind === 'MixB') notes.push("The mixer brush's wetness, load and mix were left out.");
  if (tool.kind === 'SmTl') settings.smear = shareOf(tool, 'Prs', 0.7);
  if (tool.flag('usePressureOverridesSize')) settings.sizePressure = 100;
  if (!['', 'Nrml', 'normal'].includes(tool.text('Md'))) notes.push('Its blend mode was left out.');
  const smoothing = shareOf(tool, 'Smoo');
  if (smoothing > 0.1) Object.assign(settings, { stabilizer: 'average', stabilizerLength: 80 * smoothing });
}

export function draftPreset(preset: Descriptor, assets: Assets): Draft {
  const shape = preset.child('Brsh');
  const draft = startDraft(preset.text('Nm') || shape.text('Nm'));
  const { settings, notes } = draft;
  const tip = tipOf(shape, assets);
  const isSpaced = shape.flag('Intr', true);
  const spacing = tip.aspect * (isSpaced ? shape.number('Spcn', USUAL_SPACING_PERCENT) : USUAL_SPACING_PERCENT);
  Object.assign(settings, { size: tip.sizePx, spacing, thickness: shape.number('Rndn', 100) }, tip.settings);
  draft.tips.push(tip.pair);
  if (tip.note) notes.push(tip.note);
  if (!isSpaced) notes.push(`Its dabs were spaced by speed, and are now ${USUAL_SPACING_PERCENT} % apart.`);

  if (preset.flag('useTipDynamics')) addShapeDynamics(draft, preset);
  if (preset.flag('useScatter')) addScatter(draft, preset);
  if (preset.flag('useTexture')) addTexture(draft, preset, assets);
  if (preset.child('dualBrush').flag('useDualBrush')) addDualBrush(draft, preset.child('dualBrush'), assets);
  orient(draft, shape.number('Angl'));
  addTransfer(draft, preset, tip);
  if (preset.flag('Wtdg')) {
    Object.assign(settings, { medium: 'wash', load: 0.45, water: 0.45, hiding: 0 });
    notes.push('Wet edges became a real wash, which dries with a rim.');
  }
  addTool(draft, preset.child('toolOptions'));
  for (const [key, note] of Object.entries(LEFT_OUT)) if (preset.flag(key)) notes.push(note);
  return draft;
}
