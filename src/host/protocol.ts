import type { Brush } from '../../brushes/brush.ts';
import type { PaintingOptions, RunningOptions } from '../painting/options.ts';
import type { Patch } from '../painting/pixels.ts';
import type { Status } from '../painting/report.ts';
import type { Openable } from '../painting/studios.ts';

export interface SheetSize {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
}

export interface Frame {
  /** The sheet's, which commands can change. */
  readonly size: SheetSize;
  readonly patches: readonly Patch[];
  readonly status: Status;
  /** Something that has just gone wrong in the worker, in words fit for the painter. */
  readonly failure?: string;
}

export interface Playback {
  /** The water stands still. Strokes and commands still work. */
  readonly paused: boolean | 'between-strokes';
  /** Frames tint water blue. Pixels that are read out never do, unless asked. */
  readonly showWet: boolean;
}

export interface HostOptions extends RunningOptions {
  /** It starts with the water standing still. */
  readonly paused?: boolean;
  /** Keeps the painting in the browser's storage, for `recoverPainting` to find after a reload or a crash. */
  readonly recoverable?: boolean;
}

export type Source =
  { readonly sheet: PaintingOptions } | { readonly file: Openable } | { readonly ownDeskId: string | undefined };

export interface Description {
  readonly size: SheetSize;
  readonly brushes: readonly Brush[];
  readonly deskId: string | undefined;
}
