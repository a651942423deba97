import { EAST, get, plane, put, ROWS_END, SOUTH, scratch, setting, VECTOR } from '../base/grid';
import {
  above,
  add,
  atLeast,
  atMost,
  div,
  flush,
  least,
  line,
  mul,
  plus,
  square,
  sub,
  times,
  where,
} from '../base/vector';
import { Plane, Scratch, Setting } from '../layout';

// Px per step squared, per unit of head lost across a face. Waves then travel 0.4 px a step, safely under the grid's limit.
const PRESSURE: f32 = 0.16;
// Share of its speed that deep water loses each step: enough to stop a wash sloshing.
const DAMPING: f32 = 0.03;
// Friction on the paper goes as 1 / depth squared, as in any thin viscous film.
const DRAG: f32 = 0.002;
export const TOP_SPEED: f32 = 0.45;

function accelerateFaces(tile: usize, id: i32, next: i32, tilt: f32): void {
  const flow = plane(tile, id);
  const cover = plane(tile, Plane.Cover);
  const conductance = plane(tile, Plane.Conductance);
  const depths = scratch(Scratch.Depth);
  const heads = scratch(Scratch.Head);

  // From the ghost row on: a tile works out the faces it shares with its neighbours, and gets what they get.
  for (let at = 0; at < ROWS_END - VECTOR; at += VECTOR) {
    const depth = times(add(get(depths, at), get(depths, at + next)), 0.5);
    // Deeper water would carry waves faster than the grid can, so it is pushed more gently.
    const push = div(times(sub(get(heads, at), get(heads, at + next)), PRESSURE), atLeast(depth, 1));
    const freedom = mul(square(depth), least(get(conductance, at), get(conductance, at + next)));
    const kept = div(freedom, line(DRAG, 1 + DAMPING, freedom));
    const speed = mul(plus(add(get(flow, at), push), tilt), kept);
    const isOpen = above(least(get(cover, at), get(cover, at + next)), 0);
    put(flow, at, where(isOpen, flush(atMost(atLeast(speed, -TOP_SPEED), TOP_SPEED))));
  }
}

/** Updates the velocity on every face between two wet cells. Water keeps its momentum, so a wash levels quickly. */
export function accelerate(tile: usize): void {
  accelerateFaces(tile, Plane.FlowX, EAST, setting(Setting.TiltX));
  accelerateFaces(tile, Plane.FlowY, SOUTH, setting(Setting.TiltY));
}
