import { type Remote, wrap } from 'comlink';
import type { PenPoint } from '../../brushes/pen.ts';
import { InputError } from '../../sim/base/input-error.ts';
import type { Command } from '../commands/parse.ts';
import type { PaintingOptions } from '../painting/options.ts';
import type { Picture, ReadOptions } from '../painting/pixels.ts';
import type { Report } from '../painting/report.ts';
import type { StrokeOptions } from '../studio/stroke.ts';
import type { Host } from './host.ts';
import type { Frame, Playback } from './protocol.ts';
import type { OpenHost } from './worker.ts';
import EngineWorker from './worker.ts?worker&inline';

/** A painting that lives in its own worker and runs in real time. Calls take effect in the order they are made. */
export interface RunningPainting {
  readonly width: number;
  readonly height: number;
  /** Runs a command to its end, as fast as it can. */
  run(command: Command): Promise<void>;
  /** Spares the first stroke with a brush the wait while its tips are drawn. */
  readyBrush(options?: StrokeOptions): Promise<void>;
  beginStroke(options?: StrokeOptions): Promise<void>;
  addPoints(points: readonly PenPoint[]): Promise<void>;
  endStroke(): Promise<void>;
  setPlayback(changes: Partial<Playback>): Promise<void>;
  /** Waits until something has changed. Ask for one frame at a time. */
  nextFrame(): Promise<Frame>;
  /** Has the whole sheet sent again, in the frames to come. */
  redrawAll(): Promise<void>;
  readPixels(options?: ReadOptions): Promise<Picture>;
  encodePng(): Promise<Uint8Array<ArrayBuffer>>;
  report(): Promise<Report>;
  /** Stops the worker. Calls still waiting, and any made later, are rejected. */
  dispose(): void;
}

/** Errors cross from a worker without their class. */
const revive = (error: Error): Error => (error.name === 'InputError' ? new InputError(error.message) : error);

/** Watches over the calls to a worker, so that none is left hanging when it stops. */
class Line {
  private readonly waiting = new Set<(error: Error) => void>();
  private stoppedBy: Error | undefined;

  constructor(private readonly worker: Worker) {
    worker.onerror = ({ message }) =>
      this.stop(new Error(`The painting's worker failed: ${message ?? 'it could not start'}`));
  }

  call<Result>(send: () => Promise<Result>): Promise<Result> {
    if (this.stoppedBy) return Promise.reject(this.stoppedBy);
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      send()
        .then(resolve, (error) => reject(revive(error)))
        .finally(() => this.waiting.delete(reject));
    });
  }

  stop(reason: Error): void {
    this.stoppedBy ??= reason;
    this.worker.terminate();
    for (const reject of this.waiting) reject(reason);
  }
}

export async function startPainting(options: PaintingOptions): Promise<RunningPainting> {
  const worker = new EngineWorker();
  const line = new Line(worker);
  const open = (): Promise<Remote<Host>> => wrap<OpenHost>(worker)(options);
  const host = await line.call(open).catch((error: Error) => {
    line.stop(error);
    throw error;
  });
  return {
    width: options.width,
    height: options.height,
    run: (command) => line.call(() => host.run(command)),
    readyBrush: (stroke = {}) => line.call(() => host.readyBrush(stroke)),
    beginStroke: (stroke = {}) => line.call(() => host.beginStroke(stroke)),
    addPoints: (points) => line.call(() => host.addPoints(points)),
    endStroke: () => line.call(() => host.endStroke()),
    setPlayback: (changes) => line.call(() => host.setPlayback(changes)),
    nextFrame: () => line.call(() => host.nextFrame()),
    redrawAll: () => line.call(() => host.redrawAll()),
    readPixels: (region = {}) => line.call(() => host.readPixels(region)),
    encodePng: () => line.call(() => host.encodePng()),
    report: () => line.call(() => host.report()),
    dispose: () => line.stop(new Error('This painting has been disposed.')),
  };
}
