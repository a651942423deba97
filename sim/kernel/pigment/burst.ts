// Gum lowers surface tension, so strong paint is drawn out over weaker water. That is why a touch of colour bursts on
// wet paper. The pull is smooth; the fibres that lie along it lead the pigment ahead, and the burst comes out feathered.
import {
  adoptSpare,
  EAST,
  get,
  NORTH,
  plane,
  put,
  ROWS_END,
  ROWS_START,
  SOUTH,
  scratch,
  setting,
  towards,
  VECTOR,
  WEST,
} from '../base/grid';
import {
  add,
  add4,
  all,
  atMost,
  div,
  flush,
  least,
  lerp,
  line,
  mul,
  plus,
  positive,
  ramp,
  square,
  sub,
  times,
} from '../base/vector';
import { PIGMENT_EVERY, Plane, Scratch, Setting, Side } from '../layout';
import { laneAlong } from '../paper/lanes';
import { measureCrowding, roomBeyond } from './jam';
import { concentrationAt } from './strata';

// Px per step, per unit of diffusion and of relative fall in gum per px.
const PULL: f32 = 6.5;
// Gum fainter than this pulls no further, which gives the burst a definite front.
const FAINT_GUM: f32 = 0.12;
// Together these smooth the gum over about three pixels.
const GUM_SMOOTHING: f32 = 0.22;
const GUM_UPTAKE: f32 = 0.035;
const FEATHERING: f32 = 1.0;
const CURRENT_FEATHERING: f32 = 0.22;
// In the thinnest film the fibres hold pigment back to this share of the water's speed.
const FILTERED_SPEED: f32 = 0.55;
const SLIDING: f32 = 6;

function gumFall(tile: usize, at: i32, next: i32): v128 {
  const gum = plane(tile, Plane.Gum);
  const cover = plane(tile, Plane.Cover);
  return mul(sub(get(gum, at), get(gum, at + next)), least(get(cover, at), get(cover, at + next)));
}

function current(side: i32, at: i32): v128 {
  return get(scratch(Scratch.WaterShares + side), at);
}

/** Pigment is heavier than water, and slides down a slope faster. */
function sliding(tile: usize, side: i32, at: i32): v128 {
  const tilt = setting(side === Side.East || side === Side.West ? Setting.TiltX : Setting.TiltY);
  const slope = max<f32>(0, side < Side.West ? tilt : -tilt);
  const beyond = get(plane(tile, Plane.Film), at + towards(side));
  return times(atMost(least(beyond, get(plane(tile, Plane.Film), at)), 0.5), SLIDING * slope);
}

function putDrift(tile: usize, side: i32, at: i32, carried: v128, fall: v128, pull: v128): void {
  const share = add(
    mul(add(mul(current(side, at), carried), sliding(tile, side, at)), roomBeyond(side, at)),
    mul(positive(fall), pull),
  );
  put(scratch(Scratch.DriftShares + side), at, times(share, <f32>PIGMENT_EVERY));
}

/** The share of each cell's pigment that the current and the gum's pull carry across each face. Also moves the gum. */
export function shareOutDrift(tile: usize): void {
  const gum = plane(tile, Plane.Gum);
  const strength = setting(Setting.Diffusion) * PULL;
  const feathering = FEATHERING * min<f32>(1.4, setting(Setting.TextureInfluence));
  measureCrowding(tile);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const eastFall = gumFall(tile, at, EAST);
    const southFall = gumFall(tile, at, SOUTH);
    const westFall = gumFall(tile, at, WEST);
    const northFall = gumFall(tile, at, NORTH);
    const depth = get(scratch(Scratch.Depth), at);
    const pull = div(times(ramp(depth, 0.04, 0.5), strength), plus(get(gum, at), FAINT_GUM));

    const x = add(sub(current(Side.East, at), current(Side.West, at)), mul(sub(eastFall, westFall), pull));
    const y = add(sub(current(Side.South, at), current(Side.North, at)), mul(sub(southFall, northFall), pull));
    const lane = times(
      mul(laneAlong(get(plane(tile, Plane.Lanes), at), x, y), line(1, -0.5, ramp(depth, 0.3, 0.9))),
      feathering,
    );
    const carried = mul(
      line(1, CURRENT_FEATHERING, lane),
      line(FILTERED_SPEED, 1 - FILTERED_SPEED, ramp(depth, 0.03, 0.3)),
    );
    const led = mul(pull, square(square(positive(line(0.85, 1, lane)))));
    putDrift(tile, Side.East, at, carried, eastFall, led);
    putDrift(tile, Side.South, at, carried, southFall, led);
    putDrift(tile, Side.West, at, carried, westFall, led);
    putDrift(tile, Side.North, at, carried, northFall, led);

    const smoothed = sub(get(gum, at), times(add4(eastFall, southFall, westFall, northFall), GUM_SMOOTHING));
    put(scratch(Scratch.Spare), at, flush(lerp(smoothed, concentrationAt(tile, at), all(GUM_UPTAKE))));
  }
  adoptSpare(tile, Plane.Gum);
}
