// Grains jam, so a rim or a frill widens instead of turning black.
import { get, plane, put, scratch, VECTOR } from '../base/grid';
import { atLeast, clamp01, div, line, most, plus, sub, times } from '../base/vector';
import { Part, PLANE_BYTES, Plane, Scratch } from '../layout';
import { fresh } from './strata';

// None enter a cell that holds this much more than their own.
const JAMMING_STEP: f32 = 0.27;
const JAM_SLACK: f32 = 1.15;

export function measureCrowding(tile: usize): void {
  for (let at = 0; at < PLANE_BYTES; at += VECTOR) {
    const crowding = div(
      fresh(tile, Part.Mass, at),
      atLeast(times(get(plane(tile, Plane.Footprint), at), JAMMING_STEP), 0.003),
    );
    put(scratch(Scratch.Crowding), at, plus(crowding, JAM_SLACK));
    put(scratch(Scratch.Jam), at, most(crowding, line(-0.7, 1.3, crowding)));
  }
}

/** The share of the pigment carried across a face that finds room on the other side. */
export function roomBeyond(crowding: usize, jam: usize, at: i32, next: i32): v128 {
  return clamp01(sub(get(crowding, at), get(jam, at + next)));
}
