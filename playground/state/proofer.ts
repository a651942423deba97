// Paints previews with the real engine, in a worker of their own, so the pen never waits for one.
import type { Command, Picture } from 'deckle';
import { type RunningPainting, startPainting } from 'deckle/browser';

// Commands that undo does not count.
const LEAVES_NO_STEP = ['paper', 'tilt', 'wait'];

export class Proofer {
  private opening: Promise<RunningPainting> | undefined;
  private stepsToUndo = 0;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {}

  /** Wipes the sheet, then runs the commands. */
  async paint(commands: readonly Command[]): Promise<void> {
    const painting = await this.open();
    for (; this.stepsToUndo > 0; this.stepsToUndo--) await painting.run({ type: 'undo' });
    for (const command of commands) await this.run(command);
  }

  async run(command: Command): Promise<void> {
    await (await this.open()).run(command);
    if (!LEAVES_NO_STEP.includes(command.type)) this.stepsToUndo++;
  }

  async isDry(): Promise<boolean> {
    return (await (await this.open()).report()).dry;
  }

  async showOn(canvas: HTMLCanvasElement): Promise<void> {
    const { width, height, rgba }: Picture = await (await this.open()).readPixels();
    Object.assign(canvas, { width, height });
    canvas.getContext('2d')?.putImageData(new ImageData(rgba, width), 0, 0);
  }

  private open(): Promise<RunningPainting> {
    this.opening ??= startPainting({ width: this.width, height: this.height, workers: 1 }).then(async (painting) => {
      await painting.setPlayback({ paused: true });
      return painting;
    });
    return this.opening;
  }
}
