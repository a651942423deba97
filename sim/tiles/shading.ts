import { Scratch, Task, TILE } from '../kernel/layout.ts';
import type { TileKey } from './grid.ts';
import type { Layer } from './layer.ts';
import { staging } from './packing.ts';
import { HEIGHT_PLANES, type Tile } from './tile.ts';

/** Gives the kernel the height of the paint on a tile and around it. Says whether there is any. */
function gatherHeights({ machine, grid, raised, awake, asleep }: Layer, key: TileKey): boolean {
  const near = raised.size === 0 ? [] : grid.around(key).filter((other) => raised.has(other));
  if (near.length === 0) return false;
  const { kernel } = machine;
  const centre = grid.rectOf(key);
  kernel.clearHeights();
  for (const other of near) {
    const { x, y } = grid.rectOf(other);
    const [tilesX, tilesY] = [(x - centre.x) / TILE, (y - centre.y) / TILE];
    for (const id of HEIGHT_PLANES) {
      const packed = asleep.get(other)?.get(id);
      if (packed) staging(machine).set(packed);
      const source = packed ? staging(machine).byteOffset : awake.get(other)?.slot(id);
      if (source) kernel.addHeights(source, packed !== undefined, tilesX, tilesY);
    }
  }
  return true;
}

/** Hands over each tile's picture as 64 rows of RGBA, valid during that call. */
export function shadeTiles(
  layer: Layer,
  keys: readonly TileKey[],
  showWet: boolean,
  take: (key: TileKey, rgba: Uint8ClampedArray) => void,
): void {
  const { crew, heap } = layer.machine;
  const lent = new Map<TileKey, Tile>();
  crew.runErrand(keys, {
    task: Task.Shade,
    shared: Number(showWet),
    prepare(key) {
      const tile = layer.lend(key, true);
      lent.set(key, tile);
      return { tile: tile.address, argument: Number(gatherHeights(layer, key)) };
    },
    finish(key) {
      layer.takeBack(lent.get(key) as Tile);
      take(key, new Uint8ClampedArray(heap.memory.buffer, crew.scratch(Scratch.Pixels), TILE * TILE * 4));
    },
  });
}
