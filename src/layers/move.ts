// Carries paint and masks through a warp. Paint keeps its water and its height.
import { Cells } from '../../sim/sheet/cells.ts';
import { pilePlanes } from '../../sim/sheet/pile.ts';
import { type Resampling, Sampler } from '../../sim/sheet/resample.ts';
import { copyLayer } from '../../sim/sheet/snapshot.ts';
import type { Grid, Rect } from '../../sim/tiles/grid.ts';
import type { Layer } from '../../sim/tiles/layer.ts';
import { Matte } from '../../sim/tiles/matte.ts';
import { shapeOf } from '../../sim/tiles/shape.ts';
import type { Board } from './board.ts';
import { leavesOf, type Node } from './tree.ts';
import type { Warp } from './warps.ts';

export interface Move {
  readonly warp: Warp;
  readonly resampling: Resampling;
  /** Beyond this, the source is taken to go on as it is at that edge. */
  readonly within: Rect;
}

export const cellsOf = (board: Board, node: Pick<Node, 'id'>, selection?: Matte): Cells =>
  new Cells(board.sheet.grid, copyLayer(board.sheet, board.paintOf(node)), selection);

export const paintedShape = (board: Board, node: Node): Matte =>
  leavesOf([node])
    .map((leaf) => shapeOf(board.paintOf(leaf)))
    .reduce((all, shape) => all.joined(shape, Math.max), new Matte(board.sheet.grid, 0));

/** The paint goes on top of what the layer has. */
export function layCells(layer: Layer, cells: Cells, { warp, resampling, within }: Move): void {
  if (cells.isBlank) return;
  for (const key of warp.keys)
    pilePlanes(layer, key, new Sampler(warp.sourcesOf(key), resampling, within).planesOf(cells));
}

export function movedMatte(matte: Matte, grid: Grid, { warp, resampling, within }: Move): Matte {
  return new Matte(grid, matte.ground).withTiles(
    warp.keys.map((key) => {
      const sources = warp.sourcesOf(key);
      const sampler = new Sampler(sources, resampling, within);
      const levels = sampler.sample(new Float32Array(matte.rows(sampler.area)));
      return [
        key,
        new Uint8Array(levels.map((level, cell) => (Number.isNaN(sources.u[cell]) ? matte.ground : level + 0.5))),
      ];
    }),
  );
}
