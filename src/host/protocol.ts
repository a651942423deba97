import type { Rect } from '../../sim/tiles/grid.ts';
import type { Status } from '../painting/report.ts';

/** Freshly shaded pixels for one region of the sheet. */
export interface Patch extends Rect {
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

export interface Frame {
  readonly patches: readonly Patch[];
  readonly status: Status;
}

export interface Playback {
  /** The water stands still. Strokes and commands still work. */
  readonly paused: boolean;
  /** Frames tint water blue. Pixels that are read out never do, unless asked. */
  readonly showWet: boolean;
}
