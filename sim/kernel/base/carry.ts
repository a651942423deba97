// Everything moves through `carry`: each cell hands shares of what it holds across its faces, so nothing is lost.
import { Scratch, Side, TILE } from '../layout';
import {
  adoptSpare,
  cellAt,
  EAST,
  get,
  inside,
  NORTH,
  plane,
  put,
  ROWS_END,
  ROWS_START,
  SOUTH,
  scratch,
  VECTOR,
  WEST,
} from './grid';
import { add, add4, all, atLeast, div, flush, mul, oneMinus, where } from './vector';

const STAYS: i32 = Side.Count;

/** Stores a cell's four outgoing shares, scaled down together if they pass `limit`. */
export function putShares(shares: i32, at: i32, east: v128, south: v128, west: v128, north: v128, limit: f32): void {
  const wanted = add4(east, south, west, north);
  const scale = where(inside(at), div(all(limit), atLeast(wanted, limit)));
  put(scratch(shares + Side.East), at, mul(east, scale));
  put(scratch(shares + Side.South), at, mul(south, scale));
  put(scratch(shares + Side.West), at, mul(west, scale));
  put(scratch(shares + Side.North), at, mul(north, scale));
  put(scratch(shares + STAYS), at, where(inside(at), oneMinus(mul(wanted, scale))));
}

function handed(source: usize, share: usize, at: i32): v128 {
  return mul(get(source, at), get(share, at));
}

/** Moves one plane. What leaves the tile is left in its ghost cells, for the neighbours to collect. */
export function carry(tile: usize, id: i32, shares: i32): void {
  const source = plane(tile, id);
  if (!source) return;
  const target = scratch(Scratch.Spare);
  const east = scratch(shares + Side.East);
  const south = scratch(shares + Side.South);
  const west = scratch(shares + Side.West);
  const north = scratch(shares + Side.North);
  const stays = scratch(shares + STAYS);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const arriving = add4(
      handed(source, east, at + WEST),
      handed(source, west, at + EAST),
      handed(source, south, at + NORTH),
      handed(source, north, at + SOUTH),
    );
    put(target, at, flush(add(handed(source, stays, at), arriving)));
  }
  for (let x = 0; x < TILE; x += 4) {
    put(target, cellAt(x, -1), handed(source, north, cellAt(x, 0)));
    put(target, cellAt(x, TILE), handed(source, south, cellAt(x, TILE - 1)));
  }
  adoptSpare(tile, id);
}
