import {
  get,
  inside,
  NORTH,
  plane,
  put,
  ROWS_END,
  ROWS_START,
  scratch,
  setting,
  steady,
  VECTOR,
  WEST,
} from '../base/grid';
import {
  above,
  add,
  all,
  atLeast,
  atMost,
  div,
  flushAmount,
  line,
  most,
  mul,
  mulAdd,
  oneMinus,
  plus,
  positive,
  ramp,
  ratio,
  square,
  sub,
  times,
  unless,
  where,
} from '../base/vector';
import { Part, Plane, Scratch, SETTLED, Setting } from '../layout';

// How far pigment sinks in a step, in film depths.
const FINE_FALL: f32 = 0.00016;
const COARSE_FALL: f32 = 0.0009;
// Pigment inside damp paper is filtered out as if it were in a film this deep.
const FILTER_DEPTH: f32 = 0.015;
// Paper that wicks has wider pores, which filter less.
const OPEN_PORES: f32 = 1.5;
// At the very edge the film wedges down to nothing, and pigment is stranded.
const RIM_STRANDING: f32 = 10;

// Share of settled pigment lifted in a step: by still water, per px a step of current, and by brine.
const SOAK_LIFT: f32 = 0.0008;
const CURRENT_LIFT: f32 = 0.2;
// A current slower than this, in px a step, leaves the sediment alone, and one much faster does no more.
const SCOURING_SPEED: f32 = 0.012;
const TOP_SCOUR: f32 = 0.06;
const SALT_LIFT: f32 = 0.08;
const STAIN_GRIP: f32 = 0.5;

/** Water's speed through the cell, in px per step. */
export function currentAt(tile: usize, at: i32): v128 {
  const flowX = plane(tile, Plane.FlowX);
  const flowY = plane(tile, Plane.FlowY);
  const x = add(get(flowX, at), get(flowX, at + WEST));
  const y = add(get(flowY, at), get(flowY, at + NORTH));
  return times(f32x4.sqrt(add(square(x), square(y))), 0.5);
}

function measureRates(tile: usize, population: i32, steps: f32): void {
  const film = plane(tile, Plane.Film);
  const cover = plane(tile, Plane.Cover);
  const damp = plane(tile, Plane.Damp);
  const rim = plane(tile, Plane.Rim);
  const salt = plane(tile, Plane.Salt);
  const bedMass = plane(tile, population + SETTLED);
  const bedStain = plane(tile, population + SETTLED + Part.Stain);
  const sinking = scratch(Scratch.Sinking);
  const rising = scratch(Scratch.Rising);
  const fall = steady((population === Plane.Coarse ? COARSE_FALL : FINE_FALL) * steps);
  const filterDepth = steady(FILTER_DEPTH + OPEN_PORES * setting(Setting.Wick));
  const stranding = steady(RIM_STRANDING * min<f32>(1, setting(Setting.RimEvaporation)));

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const depth = div(get(film, at), atLeast(get(cover, at), 0.01));
    const atRim = mulAdd(stranding, square(get(rim, at)), all(1));
    const sinks = atMost(div(mul(atRim, fall), add(depth, filterDepth)), 0.5);
    const isDry = v128.not(above(add(get(film, at), get(damp, at)), 0));
    put(sinking, at, where(inside(at), most(sinks, where(isDry, all(1)))));

    const scour = atMost(positive(plus(currentAt(tile, at), -SCOURING_SPEED)), TOP_SCOUR);
    const washed = mul(mul(line(SOAK_LIFT, CURRENT_LIFT, scour), square(get(cover, at))), ramp(depth, 0.01, 0.08));
    const salted = times(ramp(get(salt, at), 0.02, 0.5), SALT_LIFT);
    const looseness = oneMinus(times(ratio(get(bedStain, at), get(bedMass, at)), STAIN_GRIP));
    const rises = atMost(times(mul(add(washed, salted), looseness), steps), 0.5);
    put(rising, at, where(inside(at), unless(isDry, rises)));
  }
}

function exchange(suspended: usize, settled: usize): void {
  const sinking = scratch(Scratch.Sinking);
  const rising = scratch(Scratch.Rising);
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const afloat = get(suspended, at);
    const lying = get(settled, at);
    const sunk = mul(afloat, get(sinking, at));
    const risen = mul(lying, get(rising, at));
    put(suspended, at, add(sub(afloat, sunk), risen));
    put(settled, at, flushAmount(add(sub(lying, risen), sunk)));
  }
}

/** Pigment sinks faster as the film thins, and moving water lifts what has not yet dried. */
export function settle(tile: usize, population: i32, steps: f32): void {
  if (!plane(tile, population)) return;
  measureRates(tile, population, steps);
  for (let id = population; id < population + Part.Count; id++) {
    if (plane(tile, id)) exchange(plane(tile, id), plane(tile, id + SETTLED));
  }
}
