// Runs a painting in real time, inside its worker. Work comes in short turns, so pen samples never wait long.
import { transfer } from 'comlink';
import type { PenPoint } from '../../brushes/pen.ts';
import { Grid } from '../../sim/tiles/grid.ts';
import type { Command } from '../commands/parse.ts';
import { encodePng } from '../files/png.ts';
import type { PaintingOptions } from '../painting/options.ts';
import { createPainting, type LiveStroke, type Painting } from '../painting/painting.ts';
import type { Patch, Picture, ReadOptions } from '../painting/pixels.ts';
import type { Report } from '../painting/report.ts';
import type { StrokeOptions } from '../studio/stroke.ts';
import { Clock } from './clock.ts';
import type { Frame, Playback } from './protocol.ts';
import { Redraws } from './redraws.ts';

// Time in each frame for showing what is not under the pen: when there is nothing else to do, and when the water is late.
const SHADING_TURN_MS = { still: 12, moving: 5, behind: 1 };
// A step that takes longer than this would make the pen lag, so the water waits for the stroke to end.
const LONGEST_STEP_UNDER_PEN_MS = 45;

export class Host {
  private readonly clock = new Clock();
  private readonly redraws: Redraws;
  // A message to oneself comes round at once, where a timer takes 4 ms.
  private readonly soon = new MessageChannel();
  private timer: ReturnType<typeof setTimeout> | undefined;
  private isTurnPosted = false;
  private isResting = true;
  private longStepMs = 0;
  private hasNews = true;
  private playback: Playback = { paused: false, showWet: false };
  private failure: string | undefined;
  private stroke: LiveStroke | undefined;
  private deliverFrame: ((frame: Frame) => void) | undefined;

  static async open(options: PaintingOptions): Promise<Host> {
    return new Host(await createPainting(options));
  }

  private constructor(private readonly painting: Painting) {
    this.redraws = new Redraws(painting);
    this.soon.port1.onmessage = () => {
      this.isTurnPosted = false;
      try {
        this.takeTurn();
      } catch (error) {
        // The painting is kept, so that it can be undone or saved.
        this.playback = { ...this.playback, paused: true };
        this.failure = error instanceof Error ? error.message : String(error);
        this.deliver([]);
      }
    };
    this.redrawAll();
  }

  run(command: Command): void {
    this.painting.run(command);
    this.noteChanges();
  }

  beginStroke(options: StrokeOptions): void {
    this.stroke = this.painting.beginStroke(options);
    this.noteChanges();
  }

  addPoints(points: readonly PenPoint[]): void {
    for (const point of points) this.stroke?.add(point);
    this.noteChanges(true);
  }

  endStroke(): void {
    this.stroke?.end();
    this.stroke = undefined;
    this.noteChanges();
  }

  setPlayback(changes: Partial<Playback>): void {
    const before = this.playback;
    this.playback = { ...before, ...changes };
    if (this.playback.showWet !== before.showWet) this.redraws.add(this.painting.wetRegions());
    this.noteChanges();
  }

  redrawAll(): void {
    const grid = new Grid(this.painting.width, this.painting.height);
    this.redraws.add(grid.allKeys().map((key) => grid.rectOf(key)));
    this.noteChanges();
  }

  /** The page asks for each frame once it has drawn the last, so a hidden tab is sent nothing. */
  nextFrame(): Promise<Frame> {
    return new Promise((resolve) => {
      this.deliverFrame = resolve;
      this.postTurn();
    });
  }

  readPixels(options: ReadOptions): Picture {
    const picture = this.painting.readPixels(options);
    return transfer(picture, [picture.rgba.buffer]);
  }

  encodePng(): Uint8Array<ArrayBuffer> {
    const file = encodePng(this.painting.readPixels());
    return transfer(file, [file.buffer]);
  }

  report(): Report {
    return this.painting.report();
  }

  private noteChanges(isUnderPen = false): void {
    this.redraws.add(this.painting.takeChanges(!this.isMoving), isUnderPen);
    this.hasNews = true;
    this.postTurn();
  }

  private postTurn(): void {
    if (!this.isTurnPosted) this.soon.port2.postMessage(null);
    this.isTurnPosted = true;
  }

  private get isMoving(): boolean {
    return !this.playback.paused && (this.stroke !== undefined || !this.painting.status.still);
  }

  private takeTurn(): void {
    clearTimeout(this.timer);
    this.sendFrame();
    if (this.isResting) this.clock.restart(performance.now());
    this.isResting = !this.isMoving;
    if (this.isResting) return;
    if (!this.painting.prepare()) this.postTurn();
    else if (this.stroke && this.longStepMs > LONGEST_STEP_UNDER_PEN_MS) this.isResting = true;
    else if (this.clock.take(performance.now())) this.step();
    else {
      this.timer = setTimeout(() => this.postTurn(), Math.ceil(this.clock.untilDueMs(performance.now())));
    }
  }

  private step(): void {
    const startMs = performance.now();
    this.painting.step();
    // Steps differ in their work, so this follows the long ones, and takes no notice of a single hiccup.
    const tookMs = performance.now() - startMs;
    this.longStepMs += (tookMs - this.longStepMs) * (tookMs > this.longStepMs ? 0.2 : 0.03);
    this.noteChanges();
  }

  private sendFrame(): void {
    if (!this.deliverFrame || (this.redraws.isEmpty && !this.hasNews)) return;
    const pace = !this.isMoving ? 'still' : this.clock.isBehind(performance.now()) ? 'behind' : 'moving';
    const patches = this.redraws.shade(performance.now() + SHADING_TURN_MS[pace], this.playback.showWet);
    this.deliver(patches);
  }

  private deliver(patches: Patch[]): void {
    if (!this.deliverFrame) return;
    const buffers = patches.map(({ rgba }) => rgba.buffer);
    this.deliverFrame(transfer({ patches, status: this.painting.status, failure: this.failure }, buffers));
    this.deliverFrame = undefined;
    this.failure = undefined;
    this.hasNews = false;
  }
}
