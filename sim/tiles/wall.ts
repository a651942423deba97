import { ORIGIN, Plane, STRIDE, TILE } from '../kernel/layout.ts';
import type { Tile } from './tile.ts';

/** How fully paint and water are kept from the cell at a whole position, from 0 to 1. */
export type Wall = (x: number, y: number) => number;

/** A tile that no wall reaches gets no plane, and costs nothing. */
export function layWalls(tile: Tile, walls: readonly Wall[]): void {
  tile.drop(Plane.Wall);
  if (walls.length === 0) return;
  for (let row = -1; row <= TILE; row++) {
    for (let column = -1; column <= TILE; column++) {
      let open = 1;
      for (const wall of walls) open *= 1 - wall(tile.rect.x + column, tile.rect.y + row);
      if (open === 1) continue;
      tile.need(Plane.Wall);
      tile.write(Plane.Wall, ORIGIN + row * STRIDE + column, 1 - open);
    }
  }
}
