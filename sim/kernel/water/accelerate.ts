import { EAST, get, plane, put, ROWS_END, SOUTH, scratch, setting, VECTOR } from '../base/grid';
import {
  above,
  add,
  all,
  atLeast,
  atMost,
  div,
  flush,
  least,
  line,
  most,
  mul,
  oneMinus,
  square,
  sub,
  times,
  where,
} from '../base/vector';
import { Plane, Scratch, Setting } from '../layout';
import { toothGrip } from './level';

// Px per step squared, per unit of head lost across a face.
const PRESSURE: f32 = 0.14;
// Share of its speed that deep water loses each step: enough to stop a wash sloshing.
const DAMPING: f32 = 0.03;
// Friction on the paper goes as 1 / depth squared, as in any thin viscous film.
const DRAG: f32 = 0.003;
// The film that lies in the hollows, where gravity cannot drain it.
const HELD_DEPTH: f32 = 0.17;
// However thin an advancing film is, it threads through the hollows, as if this were added to its depth squared.
const SEEPAGE: f32 = 0.06;
// Eddies grow with the square of the depth, up to this one.
const STIRRED_DEPTH: f32 = 0.7;
const STIRRING: f32 = 4.2;
// A move gains this many steps' worth of speed. The full two would send waves faster than the grid can carry them;
// less only makes the water heavier to start, and it ends up as fast.
const GAIN: f32 = 1.4;
// Px per step.
const TOP_SPEED: f32 = 0.24;

function accelerateFaces(tile: usize, id: i32, next: i32, tilt: f32, sideways: i32, stirring: f32): void {
  const swirl = plane(tile, Plane.Swirl);
  const advance = plane(tile, Plane.Advance);
  const seepage = SEEPAGE * toothGrip();
  const held = HELD_DEPTH * toothGrip() + 1e-6;
  const flow = plane(tile, id);
  const cover = plane(tile, Plane.Cover);
  const conductance = plane(tile, Plane.Conductance);
  const depths = scratch(Scratch.Depth);
  const heads = scratch(Scratch.Head);

  const fluxes = scratch(Scratch.FluxX + id - Plane.FlowX);

  // From the ghost row on: a tile works out the faces it shares with its neighbours, and gets what they get.
  for (let at = 0; at < ROWS_END - VECTOR; at += VECTOR) {
    const depth = times(add(get(depths, at), get(depths, at + next)), 0.5);
    const advancing = line(0.1 * seepage, seepage, most(get(advance, at), get(advance, at + next)));
    const freedom = mul(add(square(depth), advancing), least(get(conductance, at), get(conductance, at + next)));
    const kept = div(freedom, line(GAIN * DRAG, 1 + GAIN * DAMPING, freedom));
    // Deeper water would carry waves faster than the grid can, so it is pushed more gently.
    const push = div(times(sub(get(heads, at), get(heads, at + next)), GAIN * PRESSURE), atLeast(depth, 1));
    const eddy = mul(
      sub(get(swirl, at + sideways), get(swirl, at)),
      times(square(atMost(depth, STIRRED_DEPTH)), GAIN * stirring),
    );
    let speed = add(add(get(flow, at), push), eddy);
    if (tilt !== 0) speed = add(speed, times(oneMinus(div(all(held), atLeast(depth, held))), GAIN * tilt));
    // A face is only as wide as the less covered of its two cells.
    const width = least(get(cover, at), get(cover, at + next));
    speed = where(above(width, 0), flush(atMost(atLeast(mul(speed, kept), -TOP_SPEED), TOP_SPEED)));
    put(flow, at, speed);
    put(fluxes, at, mul(speed, width));
  }
}

/** Updates the velocity on every face between two wet cells. Water keeps its momentum, so a wash levels quickly. */
export function accelerate(tile: usize): void {
  const stirring = STIRRING * setting(Setting.Diffusion);
  accelerateFaces(tile, Plane.FlowX, EAST, setting(Setting.TiltX), SOUTH, stirring);
  accelerateFaces(tile, Plane.FlowY, SOUTH, setting(Setting.TiltY), EAST, -stirring);
}
