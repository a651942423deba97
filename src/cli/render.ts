import { STEPS_PER_SECOND } from '../../sim/tiles/conditions.ts';
import { readScene, type Scene } from '../files/scene.ts';
import { PAINTING_OPTIONS } from '../painting/options.ts';
import { createPainting, type Painting } from '../painting/painting.ts';
import { about, checkOutputs, readInput, writeOutputs } from './disk.ts';
import { fileOf, outputOf, type PictureFlags } from './pictures.ts';
import { Progress } from './progress.ts';

export interface RenderFlags extends PictureFlags {
  readonly report?: string;
  readonly workers?: string;
}

function parseWorkers(flag: string | undefined): number | undefined {
  return flag === undefined
    ? undefined
    : PAINTING_OPTIONS.workers.parse(/^\d+$/.test(flag) ? Number(flag) : flag, '--workers');
}

function perform(painting: Painting, { commands }: Scene, path: string): void {
  const progress = new Progress();
  try {
    commands.forEach((command, index) => {
      const describe = (): string =>
        `Command ${index + 1} of ${commands.length} (${command.type}), ${(painting.status.steps / STEPS_PER_SECOND).toFixed(1)} s simulated`;
      about(`${path}: commands[${index}]`, () => {
        progress.show(describe);
        for (const _ of painting.play(command)) progress.show(describe);
      });
    });
  } finally {
    progress.clear();
  }
}

export async function render(path: string, flags: RenderFlags): Promise<void> {
  const { output, report, workers } = flags;
  const wanted = outputOf(flags);
  const scene = about(path, () => readScene(readInput(path)));
  checkOutputs(path, report === undefined ? [output] : [output, report]);

  const { version: _, commands, ...sheet } = scene;
  // Keeping history costs a copy of the wet paint at every stroke.
  const undoBudgetBytes = commands.some(({ type }) => type === 'undo') ? undefined : 0;
  const painting = await createPainting({
    ...sheet,
    workers: parseWorkers(workers),
    undoBudgetBytes,
  });
  try {
    perform(painting, scene, path);
    const files = new Map<string, Uint8Array | string>([[output, await fileOf(painting, wanted)]]);
    if (report !== undefined) files.set(report, `${JSON.stringify(painting.report(), null, 2)}\n`);
    writeOutputs(files);
    if (painting.status.workersLost > 0)
      console.warn(`deckle: ${path}: a solver thread died, and the others took over.`);
    if (painting.status.tilesDriedEarly > 0)
      console.warn(`deckle: ${path}: memory ran short, so the oldest wet paint was dried early.`);
  } finally {
    painting.dispose();
  }
}
