import { boolean, type Input, number, optional, parseTable } from '../../sim/base/fields.ts';
import { Shading, TILE } from '../../sim/kernel/layout.ts';
import type { Rect } from '../../sim/tiles/grid.ts';
import { colorsInHand, shadeTiles } from '../../sim/tiles/shading.ts';
import type { Board } from '../layers/board.ts';
import { sightOf } from '../layers/sight.ts';

/** Rows of 8-bit sRGB and alpha, from the top left. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
  /** The same at 16 bits, if they were asked for. */
  readonly deep?: Uint16Array<ArrayBuffer>;
}

const span = (min: number, max: number) => number('', { min, max, whole: true, unit: 'px' });

const readOptions = (width: number, height: number) => ({
  x: { ...span(0, width - 1), default: 0 },
  y: { ...span(0, height - 1), default: 0 },
  width: optional(span(1, width)),
  height: optional(span(1, height)),
  showWet: boolean('Tints water blue.', false),
  deep: boolean('Gives 16 bits a channel too.', false),
});

/** A region, by default the whole sheet. It is cut off at the sheet's edge. */
export type ReadOptions = Input<ReturnType<typeof readOptions>>;

export function readPixels(board: Board, options: ReadOptions): Picture {
  const { grid, machine } = board.sheet;
  const {
    x,
    y,
    showWet,
    deep: isDeep,
    ...size
  } = parseTable(readOptions(grid.width, grid.height), options, 'readPixels');
  const width = Math.min(size.width ?? Infinity, grid.width - x);
  const height = Math.min(size.height ?? Infinity, grid.height - y);
  const rgba = new Uint8ClampedArray(width * height * 4);
  const deep = isDeep ? new Uint16Array(rgba.length) : undefined;
  const how = (showWet ? Shading.ShowsWet : 0) | (deep ? Shading.IsDeep : 0);

  shadeTiles(sightOf(board), grid.keysIn({ x, y, width, height }), how, (key, pixels) => {
    const tile = grid.rectOf(key);
    const left = Math.max(x, tile.x);
    const rowBytes = (Math.min(x + width, tile.x + tile.width) - left) * 4;
    for (let row = Math.max(y, tile.y); row < Math.min(y + height, tile.y + tile.height); row++) {
      const from = ((row - tile.y) * TILE + left - tile.x) * 4;
      const to = ((row - y) * width + left - x) * 4;
      rgba.set(pixels.subarray(from, from + rowBytes), to);
      deep?.set(
        colorsInHand(machine)
          .subarray(from, from + rowBytes)
          .map((level) => Math.round(65535 * level)),
        to,
      );
    }
  });
  return { width, height, rgba, ...(deep && { deep }) };
}

/** Freshly shaded pixels for one region of the sheet. */
export interface Patch extends Rect {
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

/** One patch for each tile that the regions touch. Asking for many at once lets the threads share them. */
export function readPatches(board: Board, regions: readonly Rect[], showWet: boolean): Patch[] {
  const { grid } = board.sheet;
  const patches: Patch[] = [];
  shadeTiles(
    sightOf(board),
    [...new Set(regions.flatMap((region) => grid.keysIn(region)))],
    showWet ? Shading.ShowsWet : 0,
    (key, pixels) => {
      const rect = grid.rectOf(key);
      const rgba = new Uint8ClampedArray(rect.width * rect.height * 4);
      for (let row = 0; row < rect.height; row++)
        rgba.set(pixels.subarray(row * TILE * 4, (row * TILE + rect.width) * 4), row * rect.width * 4);
      patches.push({ ...rect, rgba });
    },
  );
  return patches;
}
