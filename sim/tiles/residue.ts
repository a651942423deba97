import type { Dragged } from '../kernel/layout.ts';

/** What a dirty brush still holds: the carried parts of each lane in turn. */
export interface Residue {
  readonly dragged: Dragged;
  readonly lanes: readonly Float32Array[];
}
