// Paint holds its shape until the weight on it passes a yield stress. Thinned paint on a tilted sheet does, and creeps
// downhill. Its front clings unevenly, so it gathers into a curtain and breaks through in runs.
import { borderHolds, borrowBorders } from '../base/borders';
import { carry, putShares } from '../base/carry';
import { EAST, get, inside, NORTH, plane, put, ROWS_END, ROWS_START, SOUTH, setting, VECTOR, WEST } from '../base/grid';
import {
  all,
  atLeast,
  atMost,
  greatest,
  line,
  most,
  mul,
  plus,
  positive,
  ramp,
  ratio,
  sub,
  times,
  where,
} from '../base/vector';
import { Body, GRAVITY, Plane, Scratch, Setting, YIELD_STRESS } from '../layout';
import { workable } from './layers';

// Px per move, per unit of stress beyond the yield.
const FLUIDITY: f32 = 0.55;
const TOP_SPEED_PX: f32 = 0.4;
// Surface tension levels it. A fall of 1 in height over one px drives it this many times as hard as an upright sheet.
const LEVELLING: f32 = 1.3;
// The stress that a front needs to move on to bare canvas, where that clings as much as usual.
const CLING: f32 = 0.42;
// Per move: the thinner is half gone in about half a minute.
const THINNER_KEPT: f32 = 0.9992;

function steepness(): f32 {
  const x = setting(Setting.TiltX);
  const y = setting(Setting.TiltY);
  return sqrt<f32>(x * x + y * y) / <f32>GRAVITY;
}

export function maySag(tile: usize): bool {
  return plane(tile, Plane.Top + Body.Thinner) !== 0 && steepness() > 0;
}

/** The most thinner in any cell. */
export function runniness(tile: usize): f32 {
  let thinner = all(0);
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR)
    thinner = most(thinner, where(inside(at), workable(tile, Body.Thinner, at)));
  return greatest(thinner);
}

export function isSagging(tile: usize): bool {
  return maySag(tile) && runniness(tile) * steepness() > <f32>YIELD_STRESS;
}

export function borrowBody(tile: usize): void {
  for (let layer: i32 = Plane.Under; layer <= Plane.Top; layer += Body.Count) {
    borrowBorders(tile, layer + Body.Volume);
    borrowBorders(tile, layer + Body.Thinner);
  }
}

function creep(tile: usize, at: i32, next: i32, downhill: f32, stress: v128, speed: v128): v128 {
  const volume = workable(tile, Body.Volume, at);
  const fall = ratio(sub(volume, workable(tile, Body.Volume, at + next)), atLeast(volume, 1));
  const drive = positive(line(downhill, LEVELLING, fall));
  const cling = line(0.5 * CLING, 0.5 * CLING, get(plane(tile, Plane.Pinning), at + next));
  const breaks = ramp(ratio(mul(stress, drive), cling), 1.6, 2.4);
  const isWetted = ramp(
    times(workable(tile, Body.Thinner, at + next), steepness()),
    0.3 * <f32>YIELD_STRESS,
    <f32>YIELD_STRESS,
  );
  return mul(mul(speed, drive), mul(most(breaks, isWetted), get(plane(tile, Plane.Open), at + next)));
}

export function sag(tile: usize): void {
  const steep = steepness();
  const downX = setting(Setting.TiltX) / (<f32>GRAVITY * steep);
  const downY = setting(Setting.TiltY) / (<f32>GRAVITY * steep);
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const stress = times(workable(tile, Body.Thinner, at), steep);
    const speed = atMost(times(positive(plus(stress, -(<f32>YIELD_STRESS))), FLUIDITY), TOP_SPEED_PX / (1 + LEVELLING));
    const east = creep(tile, at, EAST, downX, stress, speed);
    const south = creep(tile, at, SOUTH, downY, stress, speed);
    const west = creep(tile, at, WEST, -downX, stress, speed);
    putShares(Scratch.PigmentShares, at, east, south, west, creep(tile, at, NORTH, -downY, stress, speed), 0.8);
  }
  for (let layer: i32 = Plane.Under; layer <= Plane.Top; layer += Body.Count) {
    const thinner = plane(tile, layer + Body.Thinner);
    if (thinner)
      for (let at = ROWS_START; at < ROWS_END; at += VECTOR) put(thinner, at, times(get(thinner, at), THINNER_KEPT));
  }
  for (let id: i32 = Plane.Under; id < Plane.Count; id++) carry(tile, id, Scratch.PigmentShares);
}

/** Whether paint could creep over this side. */
export function sagsOver(tile: usize, side: i32): bool {
  const enough = <f32>YIELD_STRESS / (2 * steepness());
  return (
    borderHolds(tile, Plane.Top + Body.Thinner, side, enough) ||
    borderHolds(tile, Plane.Under + Body.Thinner, side, enough)
  );
}
