import { boolean, type Input, number, optional, parseTable } from '../../sim/base/fields.ts';
import { TILE } from '../../sim/kernel/layout.ts';
import type { Sheet } from '../../sim/sheet/sheet.ts';
import type { Rect } from '../../sim/tiles/grid.ts';
import { shadeTiles } from '../../sim/tiles/shading.ts';

/** Rows of 8-bit sRGB and alpha, from the top left. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

const span = (min: number, max: number) => number('', { min, max, whole: true, unit: 'px' });

const readOptions = (width: number, height: number) => ({
  x: { ...span(0, width - 1), default: 0 },
  y: { ...span(0, height - 1), default: 0 },
  width: optional(span(1, width)),
  height: optional(span(1, height)),
  showWet: boolean('Tints water blue.', false),
});

/** A region, by default the whole sheet. It is cut off at the sheet's edge. */
export type ReadOptions = Input<ReturnType<typeof readOptions>>;

export function readPixels(sheet: Sheet, options: ReadOptions): Picture {
  const { grid } = sheet;
  const { x, y, showWet, ...size } = parseTable(readOptions(grid.width, grid.height), options, 'readPixels');
  const width = Math.min(size.width ?? Infinity, grid.width - x);
  const height = Math.min(size.height ?? Infinity, grid.height - y);
  const rgba = new Uint8ClampedArray(width * height * 4);

  shadeTiles(sheet.layer, grid.keysIn({ x, y, width, height }), showWet, (key, pixels) => {
    const tile = grid.rectOf(key);
    const left = Math.max(x, tile.x);
    const rowBytes = (Math.min(x + width, tile.x + tile.width) - left) * 4;
    for (let row = Math.max(y, tile.y); row < Math.min(y + height, tile.y + tile.height); row++) {
      const from = ((row - tile.y) * TILE + left - tile.x) * 4;
      rgba.set(pixels.subarray(from, from + rowBytes), ((row - y) * width + left - x) * 4);
    }
  });
  return { width, height, rgba };
}

/** Freshly shaded pixels for one region of the sheet. */
export interface Patch extends Rect {
  readonly rgba: Uint8ClampedArray<ArrayBuffer>;
}

/** One patch for each tile that the regions touch. Asking for many at once lets the threads share them. */
export function readPatches({ grid, layer }: Sheet, regions: readonly Rect[], showWet: boolean): Patch[] {
  const patches: Patch[] = [];
  shadeTiles(layer, [...new Set(regions.flatMap((region) => grid.keysIn(region)))], showWet, (key, pixels) => {
    const rect = grid.rectOf(key);
    const rgba = new Uint8ClampedArray(rect.width * rect.height * 4);
    for (let row = 0; row < rect.height; row++)
      rgba.set(pixels.subarray(row * TILE * 4, (row * TILE + rect.width) * 4), row * rect.width * 4);
    patches.push({ ...rect, rgba });
  });
  return patches;
}
