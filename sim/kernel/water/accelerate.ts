import { EAST, get, plane, put, ROWS_END, SOUTH, scratch, setting, VECTOR } from '../base/grid';
import {
  above,
  add,
  add4,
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
  plus,
  positive,
  square,
  sub,
  times,
  where,
} from '../base/vector';
import { Plane, Scratch, Setting } from '../layout';
import { toothGrip } from './level';

// Px per step squared, per unit of head lost across a face. Waves then travel 0.4 px a step, under the grid's limit.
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
export const TOP_SPEED: f32 = 0.45;

function accelerateFaces(tile: usize, id: i32, next: i32, tilt: f32, sideways: i32, stirring: f32): void {
  const swirl = plane(tile, Plane.Swirl);
  const advance = plane(tile, Plane.Advance);
  const seepage = SEEPAGE * toothGrip();
  const held = HELD_DEPTH * toothGrip();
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
    const freedom = mul(
      add(square(depth), line(0.1 * seepage, seepage, most(get(advance, at), get(advance, at + next)))),
      least(get(conductance, at), get(conductance, at + next)),
    );
    const kept = div(freedom, line(DRAG, 1 + DAMPING, freedom));
    const gravity = times(positive(oneMinus(div(all(held), plus(depth, 0.001)))), tilt);
    const eddy = mul(
      sub(get(swirl, at + sideways), get(swirl, at)),
      times(square(atMost(depth, STIRRED_DEPTH)), stirring),
    );
    const speed = mul(add4(get(flow, at), push, gravity, eddy), kept);
    const isOpen = above(least(get(cover, at), get(cover, at + next)), 0);
    put(flow, at, where(isOpen, flush(atMost(atLeast(speed, -TOP_SPEED), TOP_SPEED))));
  }
}

/** Updates the velocity on every face between two wet cells. Water keeps its momentum, so a wash levels quickly. */
export function accelerate(tile: usize): void {
  const stirring = STIRRING * setting(Setting.Diffusion);
  accelerateFaces(tile, Plane.FlowX, EAST, setting(Setting.TiltX), SOUTH, stirring);
  accelerateFaces(tile, Plane.FlowY, SOUTH, setting(Setting.TiltY), EAST, -stirring);
}
