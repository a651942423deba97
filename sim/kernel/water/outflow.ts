import { putShares } from '../base/carry';
import { EAST, get, NORTH, plane, ROWS_END, ROWS_START, SOUTH, VECTOR, WEST } from '../base/grid';
import { all, atMost, mul, positive, ratio } from '../base/vector';
import { Plane, Scratch } from '../layout';
import { TOP_SPEED } from './accelerate';

/** A face is only as wide as the less covered of its two cells. */
function through(outwardSpeed: v128, coverBeyond: v128, perCover: v128): v128 {
  return mul(positive(outwardSpeed), atMost(mul(coverBeyond, perCover), 1));
}

/** Turns face velocities into the share of each cell's film that leaves by each face. */
export function shareOutWater(tile: usize): void {
  const flowX = plane(tile, Plane.FlowX);
  const flowY = plane(tile, Plane.FlowY);
  const cover = plane(tile, Plane.Cover);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const perCover = ratio(all(1), get(cover, at));
    const east = through(get(flowX, at), get(cover, at + EAST), perCover);
    const south = through(get(flowY, at), get(cover, at + SOUTH), perCover);
    const west = through(f32x4.neg(get(flowX, at + WEST)), get(cover, at + WEST), perCover);
    const north = through(f32x4.neg(get(flowY, at + NORTH)), get(cover, at + NORTH), perCover);
    putShares(Scratch.WaterShares, at, east, south, west, north, TOP_SPEED);
  }
}
