import type { Patch } from '../painting/pixels.ts';
import type { Status } from '../painting/report.ts';

export interface Frame {
  readonly patches: readonly Patch[];
  readonly status: Status;
  /** Why the engine has paused itself, if it just has. */
  readonly failure?: string;
}

export interface Playback {
  /** The water stands still. Strokes and commands still work. */
  readonly paused: boolean;
  /** Frames tint water blue. Pixels that are read out never do, unless asked. */
  readonly showWet: boolean;
}
