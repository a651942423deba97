// Gum lowers surface tension, so strong paint is drawn out over weaker water. That is why a touch of colour bursts on
// wet paper. The pull is smooth; the fibres that lie along it lead the pigment ahead, and the burst comes out feathered.
import { shareOf } from '../base/carry';
import {
  addTo,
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
  steady,
  towards,
  VECTOR,
  WEST,
} from '../base/grid';
import {
  add,
  add4,
  all,
  anyLane,
  atMost,
  div,
  flushAmount,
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
import { PLANE_BYTES, Plane, Scratch, Setting, Side, WATER_EVERY } from '../layout';
import { laneAlong } from '../paper/lanes';
import { measureCrowding, roomBeyond } from './jam';
import { concentrationAt } from './strata';

// Px per step, per unit of diffusion and of relative fall in gum per px.
const PULL: f32 = 6.5;
// Gum fainter than this pulls no further, which gives the burst a definite front.
const FAINT_GUM: f32 = 0.12;
// Together these smooth the gum over about three pixels.
const GUM_SMOOTHING: f32 = 0.22;
const GUM_UPTAKE: f32 = 0.05;
const FEATHERING: f32 = 1.0;
const CURRENT_FEATHERING: f32 = 0.22;
// In the thinnest film the fibres hold pigment back to this share of the water's speed.
const FILTERED_SPEED: f32 = 0.55;
const SLIDING: f32 = 6;

function drifting(carried: v128, room: v128, fall: v128, led: v128): v128 {
  return add(mul(carried, room), mul(positive(fall), led));
}

function gumFall(gum: usize, cover: usize, at: i32, next: i32): v128 {
  return mul(sub(get(gum, at), get(gum, at + next)), least(get(cover, at), get(cover, at + next)));
}

/** Pigment is heavier than water, and slides down a slope faster. Adds that to one side's shares. */
function slide(tile: usize, side: i32, slope: f32): void {
  const film = plane(tile, Plane.Film);
  const shares = scratch(Scratch.DriftShares + side);
  const next = towards(side);
  const crowding = scratch(Scratch.Crowding);
  const rate = steady(SLIDING * slope * setting(Setting.PigmentEvery));
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    addTo(
      shares,
      at,
      mul(mul(atMost(least(get(film, at + next), get(film, at)), 0.5), rate), roomBeyond(crowding, at, next)),
    );
  }
}

/** The share of each cell's pigment that the current and the gum's pull carry across each face. Also moves the gum. */
export function shareOutDrift(tile: usize): void {
  const gum = plane(tile, Plane.Gum);
  const cover = plane(tile, Plane.Cover);
  const lanes = plane(tile, Plane.Lanes);
  const crowding = scratch(Scratch.Crowding);
  const currents = scratch(Scratch.WaterShares);
  const drifts = scratch(Scratch.DriftShares);
  const moves = steady(setting(Setting.PigmentEvery) / <f32>WATER_EVERY);
  const strength = steady(setting(Setting.Diffusion) * PULL * <f32>WATER_EVERY);
  const feathering = steady(FEATHERING * min<f32>(1.4, setting(Setting.TextureInfluence)));
  measureCrowding(tile);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    if (!anyLane(get(cover, at))) {
      for (let side = 0; side < Side.Count; side++) put(drifts + at, side * PLANE_BYTES, all(0));
      put(scratch(Scratch.Spare), at, flushAmount(lerp(get(gum, at), concentrationAt(tile, at), all(GUM_UPTAKE))));
      continue;
    }
    const eastFall = gumFall(gum, cover, at, EAST);
    const southFall = gumFall(gum, cover, at, SOUTH);
    const westFall = gumFall(gum, cover, at, WEST);
    const northFall = gumFall(gum, cover, at, NORTH);
    const smoothed = sub(get(gum, at), times(add4(eastFall, southFall, westFall, northFall), GUM_SMOOTHING));
    put(scratch(Scratch.Spare), at, flushAmount(lerp(smoothed, concentrationAt(tile, at), all(GUM_UPTAKE))));

    const east = shareOf(currents, Side.East, at);
    const south = shareOf(currents, Side.South, at);
    const west = shareOf(currents, Side.West, at);
    const north = shareOf(currents, Side.North, at);
    const depth = get(scratch(Scratch.Depth), at);
    const pull = div(mul(ramp(depth, 0.04, 0.5), strength), plus(get(gum, at), FAINT_GUM));
    const x = add(sub(east, west), mul(sub(eastFall, westFall), pull));
    const y = add(sub(south, north), mul(sub(southFall, northFall), pull));
    const lane = mul(mul(laneAlong(get(lanes, at), x, y), line(1, -0.5, ramp(depth, 0.3, 0.9))), feathering);
    const unfiltered = line(FILTERED_SPEED, 1 - FILTERED_SPEED, ramp(depth, 0.03, 0.3));
    const carried = mul(mul(line(1, CURRENT_FEATHERING, lane), unfiltered), moves);
    const led = mul(mul(pull, square(square(positive(plus(lane, 0.85))))), moves);

    v128.store(
      drifts + at,
      drifting(mul(east, carried), roomBeyond(crowding, at, EAST), eastFall, led),
      Side.East * PLANE_BYTES,
    );
    v128.store(
      drifts + at,
      drifting(mul(south, carried), roomBeyond(crowding, at, SOUTH), southFall, led),
      Side.South * PLANE_BYTES,
    );
    v128.store(
      drifts + at,
      drifting(mul(west, carried), roomBeyond(crowding, at, WEST), westFall, led),
      Side.West * PLANE_BYTES,
    );
    v128.store(
      drifts + at,
      drifting(mul(north, carried), roomBeyond(crowding, at, NORTH), northFall, led),
      Side.North * PLANE_BYTES,
    );
  }
  adoptSpare(tile, Plane.Gum);

  const tiltX = setting(Setting.TiltX);
  const tiltY = setting(Setting.TiltY);
  if (tiltX !== 0) slide(tile, tiltX > 0 ? Side.East : Side.West, abs(tiltX));
  if (tiltY !== 0) slide(tile, tiltY > 0 ? Side.South : Side.North, abs(tiltY));
}
