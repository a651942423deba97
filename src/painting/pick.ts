import { choice, type Input, number, parseTable, withDefault } from '../../sim/base/fields.ts';
import { position } from '../../sim/base/points.ts';
import { decodeSrgb, rgbToHex } from '../../sim/color/srgb.ts';
import { TILE } from '../../sim/kernel/layout.ts';
import { Tile } from '../../sim/tiles/tile.ts';
import type { Board } from '../layers/board.ts';
import { bare, Composer } from '../layers/composer.ts';

const LEAST_ALPHA = 0.004;

const PICK_OPTIONS = {
  x: position(''),
  y: position(''),
  size: number('The side of the square that is averaged.', { min: 1, max: 101, whole: true, default: 1, unit: 'px' }),
  from: withDefault(choice('The current layer, all layers, or all with the paper.', ['layer', 'all', 'paper']), 'all'),
};

export type PickOptions = Input<typeof PICK_OPTIONS>;

/** The colour of the paint as it looks on white or on the paper, without the shading of its relief. */
export function pickColor(board: Board, options: PickOptions): string | undefined {
  const { x, y, size, from } = parseTable(PICK_OPTIONS, options, 'pickColor');
  const { grid, machine, ground } = board.sheet;
  const area = { x: Math.floor(x) - (size >> 1), y: Math.floor(y) - (size >> 1), width: size, height: size };
  const nodes = from === 'layer' ? [bare(board.current.node)] : board.arrangement.layers;
  const light = [0, 0, 0];
  let count = 0;
  for (const key of grid.keysIn(area)) {
    const rect = grid.rectOf(key);
    const paper = from === 'paper' && board.arrangement.showsPaper ? new Tile(machine.heap, key, rect) : undefined;
    if (paper) ground.laySurface(paper);
    const colors = new Composer(board).compose(nodes, key, paper);
    paper?.free();
    for (let row = Math.max(area.y, rect.y); row < Math.min(area.y + size, rect.y + rect.height); row++) {
      for (let column = Math.max(area.x, rect.x); column < Math.min(area.x + size, rect.x + rect.width); column++) {
        const at = 4 * ((row - rect.y) * TILE + column - rect.x);
        if (colors[at + 3] < LEAST_ALPHA) continue;
        for (const channel of [0, 1, 2]) light[channel] += decodeSrgb(1 - colors[at + 3] * (1 - colors[at + channel]));
        count++;
      }
    }
  }
  return count > 0 ? rgbToHex(light.map((sum) => sum / count)) : undefined;
}
