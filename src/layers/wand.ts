// Finds the cells that look like one cell: for the wand, and for fills.
import { boolean, choice, share, type Values, withDefault } from '../../sim/base/fields.ts';
import { TILE } from '../../sim/kernel/layout.ts';
import type { Grid, TileKey } from '../../sim/tiles/grid.ts';
import { CELLS, evenTile, Matte } from '../../sim/tiles/matte.ts';
import type { Board } from './board.ts';
import { bare, Composer } from './composer.ts';
import { feathered } from './soften.ts';
import { leavesOf } from './tree.ts';

const SMOOTHING_PX = 1;

export const LIKENESS = {
  tolerance: share('How far a colour may be from the one at the point.', 0.12),
  contiguous: boolean('Takes only what is joined to the point.', true),
  antialiased: boolean('Smooths the edge.', true),
  alpha: boolean('Compares only how much paint there is, and not its colour.', false),
  sample: withDefault(choice('What is looked at. The paper never is.', ['layer', 'all']), 'all'),
};

type Likeness = Values<typeof LIKENESS>;

/** For any tile, 255 where a cell is like the one at a whole position. Colours are compared as they look on white. */
function likeCells(
  board: Board,
  x: number,
  y: number,
  { tolerance, alpha, sample }: Likeness,
): (key: TileKey) => Uint8Array {
  const nodes = sample === 'all' ? board.arrangement.layers : [bare(board.current.node)];
  const layers = leavesOf(nodes).map((leaf) => board.paintOf(leaf));
  const composer = new Composer(board);
  const wanted = composer
    .compose(nodes, board.sheet.grid.keyAt(x, y) as TileKey)
    .slice(4 * ((y % TILE) * TILE + (x % TILE)));
  function isLike(colors: Float32Array, at: number): boolean {
    let most = alpha ? Math.abs(colors[at + 3] - wanted[3]) : 0;
    for (let channel = 0; channel < 3 && !alpha; channel++)
      most = Math.max(most, Math.abs(colors[at + 3] * (1 - colors[at + channel]) - wanted[3] * (1 - wanted[channel])));
    // White paint on nothing is still paint.
    return Math.max(most, Math.abs(colors[at + 3] - wanted[3]) / 2) <= tolerance + 0.002;
  }
  const blank = evenTile(isLike(new Float32Array(4), 0) ? 255 : 0);
  return (key) => {
    if (!layers.some((layer) => layer.holds(key))) return blank;
    const colors = composer.compose(nodes, key);
    return new Uint8Array(CELLS).map((_, cell) => (isLike(colors, 4 * cell) ? 255 : 0));
  };
}

/** Looks only at the tiles that the flood reaches. */
function flood(grid: Grid, x: number, y: number, likeIn: (key: TileKey) => Uint8Array): Map<TileKey, Uint8Array> {
  const [like, reached] = [new Map<TileKey, Uint8Array>(), new Map<TileKey, Uint8Array>()];
  const waiting = new Map<TileKey, number[]>();
  function knock(atX: number, atY: number): void {
    const key = grid.keyAt(atX, atY);
    if (key === undefined) return;
    if (!waiting.has(key)) waiting.set(key, []);
    waiting.get(key)?.push((atY % TILE) * TILE + (atX % TILE));
  }
  knock(x, y);
  for (const [key, cells] of waiting) {
    waiting.delete(key);
    const [open, taken, rect] = [
      like.get(key) ?? likeIn(key),
      reached.get(key) ?? new Uint8Array(CELLS),
      grid.rectOf(key),
    ];
    like.set(key, open);
    reached.set(key, taken);
    const spread = (column: number, row: number): unknown =>
      column >= 0 && row >= 0 && column < rect.width && row < rect.height
        ? cells.push(row * TILE + column)
        : knock(rect.x + column, rect.y + row);
    for (let cell = cells.pop(); cell !== undefined; cell = cells.pop()) {
      if (taken[cell] || !open[cell]) continue;
      taken[cell] = 255;
      spread((cell % TILE) + 1, cell >> 6);
      spread((cell % TILE) - 1, cell >> 6);
      spread(cell % TILE, (cell >> 6) + 1);
      spread(cell % TILE, (cell >> 6) - 1);
    }
  }
  return reached;
}

/** The point must be on the sheet. */
export function regionLike(board: Board, atX: number, atY: number, likeness: Likeness): Matte {
  const { grid } = board.sheet;
  const [x, y] = [Math.floor(atX), Math.floor(atY)];
  const likeIn = likeCells(board, x, y, likeness);
  const region = new Matte(grid, 0).withTiles(
    likeness.contiguous ? flood(grid, x, y, likeIn) : grid.allKeys().map((key) => [key, likeIn(key)]),
  );
  return likeness.antialiased ? feathered(region, SMOOTHING_PX) : region;
}
