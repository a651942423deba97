// Grains jam, so a rim or a frill widens instead of turning black.
import { get, plane, put, scratch, VECTOR } from '../base/grid';
import { atLeast, clamp01, div, line, most, plus, sub, times } from '../base/vector';
import { Part, PLANE_BYTES, Plane, Scratch } from '../layout';
import { fresh } from './strata';

// None enter a cell that holds this much more than their own.
const JAMMING_STEP: f32 = 0.27;

export function measureCrowding(tile: usize): void {
  for (let at = 0; at < PLANE_BYTES; at += VECTOR) {
    const crowding = div(fresh(tile, Part.Mass, at), atLeast(get(plane(tile, Plane.Footprint), at), 0.01));
    put(scratch(Scratch.Crowding), at, times(crowding, 1 / JAMMING_STEP));
  }
}

/** The share of the pigment carried across a face that finds room on the other side. */
export function roomBeyond(crowding: usize, at: i32, next: i32): v128 {
  const beyond = get(crowding, at + next);
  return clamp01(plus(sub(get(crowding, at), most(beyond, line(-0.7, 1.3, beyond))), 1.15));
}
