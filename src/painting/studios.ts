import type { Paper } from '../../papers/paper.ts';
import { parseTable, type Values } from '../../sim/base/fields.ts';
import { Machine } from '../../sim/machine/machine.ts';
import type { Saved } from '../files/painting/saved.ts';
import { paperShelf } from '../library/presets.ts';
import type { Moment } from '../studio/history.ts';
import { type Format, Studio } from '../studio/studio.ts';
import { addHelpers } from '../threads/helpers.ts';
import { PAINTING_OPTIONS, type PaintingOptions, RUNNING_OPTIONS, type RunningOptions } from './options.ts';

async function setUp(
  format: Format,
  paper: Paper,
  { workers, undoBudgetBytes }: Values<typeof RUNNING_OPTIONS>,
  moment?: Moment,
): Promise<Studio> {
  const machine = await Machine.create();
  const studio = new Studio(machine, format, paper, undoBudgetBytes);
  if (moment) studio.goTo(moment);
  addHelpers(machine.crew, workers);
  return studio;
}

export function blankStudio(options: PaintingOptions): Promise<Studio> {
  const { width, height, dpi, seed, paper, ...running } = parseTable(PAINTING_OPTIONS, options, '');
  return setUp({ width, height, dpi, seed }, paperShelf.resolve(paper), running);
}

export async function savedStudio({ format, moment, steps, brushes }: Saved, options: RunningOptions): Promise<Studio> {
  const studio = await setUp(format, moment.paper, parseTable(RUNNING_OPTIONS, options, ''), moment);
  studio.steps = steps;
  for (const brush of brushes) studio.keepBrush(brush);
  return studio;
}

export const savedOf = ({ format, steps, brushesUsed }: Studio, moment: Moment): Saved => ({
  format,
  moment,
  steps,
  brushes: [...brushesUsed.values()],
});
