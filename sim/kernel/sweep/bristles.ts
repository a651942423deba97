// The relief that bristles leave: grooves that follow the stroke, and a ridge where paint is squeezed out at its edge.
import { put, scratch } from '../base/grid';
import {
  add,
  add4,
  all,
  atLeast,
  atMost,
  either,
  line,
  mul,
  oneMinus,
  plus,
  positive,
  ramp,
  square,
  sub,
  times,
} from '../base/vector';
import { weaveShowing, workable } from '../body/layers';
import { Body, DabField, FeelField, GRAIN_AT, Scratch } from '../layout';
import { noise } from '../paper/noise';
import { dab, hollowAt, sample } from '../tools/tip';
import { feel } from './lanes';

// Hairs wander sideways by about this much, so no two grooves run parallel for long.
const WANDER_PX: f32 = 1.6;

export function ridgeWidth(): f32 {
  return 1.2 + 0.42 * sqrt<f32>(feel(FeelField.WidestRadius));
}

/** 1 on the crest of the ridge inside an edge, and 0 away from it. */
export function crest(edgePx: v128): v128 {
  const off = atMost(square(line(-0.75, 0.62 / ridgeWidth(), edgePx)), 1);
  return square(oneMinus(off));
}

/**
 * Fills the scratch planes for four cells: `Groove` (how far the canvas and the grain hold the paint off), `Profile`
 * (the thickness left, around 1) and `Edge` (the crest). Returns how far the outline is bitten into, in px.
 */
export function measureBristles(
  tile: usize,
  at: i32,
  share: v128,
  travelledPx: v128,
  edgePx: v128,
  isAtEnd: v128,
): v128 {
  const seed = <i32>feel(FeelField.Seed);
  const widest = feel(FeelField.WidestRadius);
  const straightPx = times(share, widest);
  const drawnOut = times(travelledPx, 0.22);
  const swell = noise(seed, drawnOut, straightPx, 7 + 0.3 * widest);
  const lumps = noise(seed + 1, times(travelledPx, 0.45), straightPx, 6 + 0.05 * widest);
  const streaks = dab(DabField.Streaks);
  const acrossPx = add(straightPx, times(add(swell, times(lumps, 0.3)), WANDER_PX * streaks));

  const step = dab(DabField.GrainStepAlong);
  const u = line(dab(DabField.GrainAlong), step, plus(travelledPx, -dab(DabField.Travelled)));
  const grain = sample(GRAIN_AT, u, line(dab(DabField.GrainAcross), dab(DabField.GrainStepAcross), acrossPx));
  const hollow = mul(hollowAt(tile, at), weaveShowing(workable(tile, Body.Volume, at)));
  const between = oneMinus(grain);
  put(scratch(Scratch.Groove), at, add(hollow, times(between, dab(DabField.GrainStrength))));

  const fraying = either(isAtEnd, times(square(between), 2.2), times(add(between, lumps), 0.5));
  const bitePx = times(positive(add(times(hollow, 0.6), fraying)), dab(DabField.Ragged));
  const insidePx = sub(edgePx, bitePx);
  const grooves = mul(times(plus(grain, -0.55), 1.7 * streaks), line(1, 1.1, swell));
  const uneven = add(times(swell, 0.25 + 0.3 * streaks), times(lumps, 0.16 * streaks));
  const ridge = mul(crest(insidePx), times(positive(add(line(0.75, 1.7, swell), lumps)), feel(FeelField.Ridge)));
  // Paint has a rounded shoulder, not a cliff.
  const shoulder = f32x4.sqrt(ramp(insidePx, -0.3, ridgeWidth()));
  put(scratch(Scratch.Profile), at, mul(atLeast(add4(all(1), grooves, uneven, ridge), 0.12), shoulder));
  put(scratch(Scratch.Edge), at, crest(insidePx));
  return bitePx;
}
