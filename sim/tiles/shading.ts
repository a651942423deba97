import { Plane, Scratch, TILE } from '../kernel/layout.ts';
import type { TileKey } from './grid.ts';
import type { Layer } from './layer.ts';
import { staging } from './packing.ts';

const HEIGHT_PLANES = [Plane.DryHeight, Plane.Under, Plane.Top];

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

/** A tile's picture as 64 rows of RGBA, valid until the next call. */
export function shadeTile(layer: Layer, key: TileKey, showWet: boolean): Uint8ClampedArray {
  const { machine } = layer;
  const isRaised = gatherHeights(layer, key);
  layer.inspect(key, true, (tile) => machine.kernel.shade(tile.address, showWet, isRaised));
  return new Uint8ClampedArray(machine.heap.memory.buffer, machine.scratch(Scratch.Pixels), TILE * TILE * 4);
}
