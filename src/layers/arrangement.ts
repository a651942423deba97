import type { Aids } from '../../brushes/aids/aids.ts';
import type { Point } from '../../sim/base/points.ts';
import type { BlendMode } from '../../sim/color/blend-names.ts';
import { CELLS, isEven, type Matte } from '../../sim/tiles/matte.ts';
import type { Stencil } from './stencil.ts';
import { nodesOf, paintNode, type Tree } from './tree.ts';

/** Strokes in a blend mode flow and dry on a layer of their own, and then become pixels of the one they were made on. */
export interface Overlay {
  readonly id: number;
  readonly layerId: number;
  readonly blend: BlendMode;
}

export interface CloneSource {
  readonly at: Point;
  readonly layerId: number;
  readonly aligned: boolean;
  /** From the pen to the source, once an aligned stroke has fixed it. */
  readonly offset?: Point;
}

/** Everything about a painting's layers but their paint. It is replaced whole, and never changed. */
export interface Arrangement {
  readonly layers: Tree;
  readonly currentId: number;
  /** Strokes go on the current layer's mask. */
  readonly editsMask: boolean;
  /** Layers and stencils share one run of ids. */
  readonly nextId: number;
  readonly showsPaper: boolean;
  readonly stencils: readonly Stencil[];
  readonly selection?: Matte;
  readonly overlay?: Overlay;
  readonly aids: Aids;
  readonly cloneSource?: CloneSource;
}

export const FIRST_ARRANGEMENT: Arrangement = {
  layers: [paintNode(1, 'Layer 1')],
  currentId: 1,
  editsMask: false,
  nextId: 2,
  showsPaper: true,
  stencils: [],
  aids: {},
};

export const mattesOf = ({ layers, stencils, selection }: Arrangement): Matte[] =>
  [
    ...nodesOf(layers).flatMap((node) =>
      node.kind === 'paint' ? [node.mask, node.lockedShape, node.fluid] : node.mask,
    ),
    ...stencils.map(({ picture }) => picture),
    selection,
  ].filter((matte) => matte !== undefined);

/** The memory that one arrangement holds beyond what it shares with the next. */
export function matteBytes(arrangement: Arrangement, next: Arrangement): number {
  const later = mattesOf(next);
  const gone = mattesOf(arrangement).filter((matte) => !later.includes(matte));
  const tiles = gone.flatMap((matte) => [...matte.tiles]);
  return (
    CELLS *
    tiles.filter(([key, levels]) => !isEven(levels) && !later.some((matte) => matte.tiles.get(key) === levels)).length
  );
}
