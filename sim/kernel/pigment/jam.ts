// Grains jam, so a rim or a frill widens instead of turning black.
import { get, plane, put, scratch, VECTOR } from '../base/grid';
import { all, atLeast, clamp01, div, line, most, mul, plus, ramp, sub, times } from '../base/vector';
import { Part, PLANE_BYTES, Plane, Scratch } from '../layout';
import { fresh } from './strata';

// None enter a cell that holds this much more than their own.
const JAMMING_STEP: f32 = 0.27;
const JAM_SLACK: f32 = 0.15;
// Deep water is quick, and a jam that set in abruptly there would shake its pigment into a chequerboard.
const DEEP_SOFTENING: f32 = 8;

export function measureCrowding(tile: usize): void {
  for (let at = 0; at < PLANE_BYTES; at += VECTOR) {
    const crowding = div(
      fresh(tile, Part.Mass, at),
      atLeast(times(get(plane(tile, Plane.Footprint), at), JAMMING_STEP), 0.003),
    );
    put(scratch(Scratch.Crowding), at, plus(crowding, JAM_SLACK));
    put(scratch(Scratch.Jam), at, most(crowding, line(-0.7, 1.3, crowding)));
    const softening = mul(crowding, ramp(get(scratch(Scratch.Depth), at), 0.08, 0.4));
    put(scratch(Scratch.Sinking), at, div(all(1), line(1, DEEP_SOFTENING, softening)));
  }
}

/** The share of the pigment carried across a face that finds room on the other side. */
export function roomBeyond(crowding: usize, jam: usize, abruptness: usize, at: i32, next: i32): v128 {
  return clamp01(plus(mul(sub(get(crowding, at), get(jam, at + next)), get(abruptness, at)), 1));
}
