// Finds the cells that the brush's front has crossed between the last dab and this one. Each is visited once, with the
// lane and the distance along the stroke it had at the moment of crossing, so no dab shows in the paint.
import { cellAt, clear, get, plane, put, scratch, slot } from '../base/grid';
import {
  above,
  add,
  all,
  anyLane,
  clamp01,
  counting,
  div,
  either,
  least,
  lerp,
  line,
  most,
  mul,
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
import { DAB_AT, DabField, FeelField, LAST_DAB_AT, Plane, Scratch, Slot, Sweep, TILE } from '../layout';
import { across, along, dab, dabField, depthIn, halfWidthOf, insideShape } from '../tools/tip';
import { measureBristles } from './bristles';
import { feel } from './lanes';

const EDGE_EASING_PX: f32 = 1.3;

let offsetX: v128 = f32x4(0, 0, 0, 0);
let offsetY: f32 = 0;

/** Points the functions below at four cells of the sheet, as seen from one dab. */
function lookFrom(record: usize, x: v128, y: f32): void {
  offsetX = plus(x, -dabField(record, DabField.X));
  offsetY = y - dabField(record, DabField.Y);
}

/** How far inside the side of the track the cells lie, in px: the depth they have when the brush is abreast of them. */
function depthInTrack(record: usize): v128 {
  const perAlong: f32 = 1 / dabField(record, DabField.RadiusAlong);
  const perAcross: f32 = 1 / dabField(record, DabField.RadiusAcross);
  const headingX = all(dabField(record, DabField.HeadingX));
  const headingY = dabField(record, DabField.HeadingY);
  const wayU = times(along(record, DabField.AxisX, headingX, headingY), perAlong);
  const wayV = times(across(record, DabField.AxisX, headingX, headingY), perAcross);
  const u = times(along(record, DabField.AxisX, offsetX, offsetY), perAlong);
  const v = times(across(record, DabField.AxisX, offsetX, offsetY), perAcross);
  const lead = div(add(mul(u, wayU), mul(v, wayV)), add(square(wayU), square(wayV)));
  return times(insideShape(record, sub(u, mul(lead, wayU)), sub(v, mul(lead, wayV))), halfWidthOf(record));
}

/** Lanes narrow less than the brush does: its outer bristles lift off instead. */
export function laneSpan(record: usize): f32 {
  const halfWidth = halfWidthOf(record);
  return max(halfWidth, sqrt<f32>(halfWidth * feel(FeelField.WidestRadius)));
}

function acrossShare(record: usize): v128 {
  return times(across(record, DabField.HeadingX, offsetX, offsetY), 1 / laneSpan(record));
}

function alongStroke(record: usize): v128 {
  return plus(along(record, DabField.HeadingX, offsetX, offsetY), dabField(record, DabField.Travelled));
}

/** Distance to the outline at an end of the stroke, where that is nearer than the sides. */
function depthNearEnd(record: usize, depthPx: v128, trackPx: v128): v128 {
  const thinnest = min(dabField(record, DabField.RadiusAlong), dabField(record, DabField.RadiusAcross));
  const towardsMiddle = clamp01(ratio(depthPx, times(trackPx, thinnest / halfWidthOf(record))));
  return least(trackPx, add(depthPx, mul(trackPx, square(square(square(towardsMiddle))))));
}

/** The thinnest smear of paint already hides a cell, so an edge looks smooth only if it starts very thin. */
function coverage(edgePx: v128): v128 {
  const share = clamp01(times(edgePx, 1 / (dab(DabField.EdgeWidth) + EDGE_EASING_PX)));
  return feel(FeelField.Thickness) > 0 ? mul(square(share), share) : share;
}

/** Paint that is still carried at the end heaps up just inside the front, on the peaks of the weave. */
function roomToDrop(tile: usize, at: i32, depthPx: v128, aheadPx: v128): v128 {
  const reachPx = min(dab(DabField.RadiusAlong), dab(DabField.RadiusAcross));
  const heap = mul(
    square(oneMinus(ramp(depthPx, 0.2 * reachPx, 1.2 * reachPx))),
    square(ramp(aheadPx, -0.4 * reachPx, reachPx)),
  );
  const peaks = square(positive(oneMinus(get(scratch(Scratch.Groove), at))));
  const room = plus(mul(mul(heap, peaks), get(scratch(Scratch.Profile), at)), 0.001);
  // Under new paint, what is dropped has to stay out of sight.
  return dab(DabField.Painting) > 0 ? mul(room, ramp(get(plane(tile, Plane.Top), at), 0.15, 0.5)) : room;
}

/** Marks four cells in the scratch planes. Says whether any is to be visited. */
function markCells(tile: usize, at: i32, x: v128, y: f32, phase: i32, side: f32): bool {
  lookFrom(DAB_AT, x, y);
  const depthPx = depthIn(DAB_AT, offsetX, offsetY);
  const isIn = above(depthPx, 0);
  if (!anyLane(isIn)) return false;
  const aheadPx = along(DAB_AT, DabField.HeadingX, offsetX, offsetY);
  const isAhead = above(aheadPx, 0);
  let share = acrossShare(DAB_AT);
  let travelledPx = alongStroke(DAB_AT);
  let wasIn = all(0);
  let lastTrackPx = all(0);

  if (phase === Sweep.Moving || phase === Sweep.Lifting) {
    lookFrom(LAST_DAB_AT, x, y);
    const lastDepthPx = depthIn(LAST_DAB_AT, offsetX, offsetY);
    const settledPx = dab(DabField.EdgeWidth) + EDGE_EASING_PX + 2 * (dab(DabField.Ragged) + dab(DabField.Border));
    if (!anyLane(unless(above(lastDepthPx, settledPx), isIn))) return false;
    wasIn = above(lastDepthPx, 0);
    lastTrackPx = most(lastDepthPx, depthInTrack(LAST_DAB_AT));
    const crossing = either(wasIn, all(1), clamp01(ratio(f32x4.neg(lastDepthPx), sub(depthPx, lastDepthPx))));
    share = lerp(acrossShare(LAST_DAB_AT), share, crossing);
    travelledPx = lerp(alongStroke(LAST_DAB_AT), travelledPx, crossing);
    lookFrom(DAB_AT, x, y);
  }

  const trackPx = most(depthPx, depthInTrack(DAB_AT));
  const isAtEnd = phase === Sweep.Moving ? all(0) : phase === Sweep.Landing ? v128.not(isAhead) : isAhead;
  const edgePx = either(isAtEnd, depthNearEnd(DAB_AT, depthPx, trackPx), trackPx);
  share = times(share, side);
  const bitePx = measureBristles(tile, at, share, travelledPx, edgePx, trackPx, phase);

  const before = where(wasIn, coverage(sub(lastTrackPx, bitePx)));
  let visit = positive(sub(coverage(sub(edgePx, bitePx)), before));
  // As a brush widens, what its front has picked up must not come off behind it.
  const behind = oneMinus(ramp(aheadPx, -0.3 * dab(DabField.RadiusAlong), 0));
  if (phase === Sweep.Moving) visit = mul(visit, line(1, dab(DabField.Painting) - 1, behind));
  if (phase === Sweep.Lifting) visit = unless(wasIn, visit);
  if (phase >= Sweep.Measuring) visit = mul(roomToDrop(tile, at, sub(depthPx, bitePx), aheadPx), plus(visit, 0.001));
  visit = where(isIn, mul(visit, get(plane(tile, Plane.Open), at)));
  put(scratch(Scratch.Contact), at, visit);
  put(scratch(Scratch.Across), at, share);
  return anyLane(above(visit, 0));
}

/** The box of cells that `markFront` has marked, with its right and bottom excluded. */
export let boxLeft = 0;
export let boxTop = 0;
export let boxRight = 0;
export let boxBottom = 0;

/** Fills `Scratch.Contact` with how fully each cell is visited. `side` is -1 once the brush has doubled back. */
export function markFront(tile: usize, reachPx: f32, phase: i32, side: f32): bool {
  const left = <f32>slot(tile, Slot.Left);
  const top = <f32>slot(tile, Slot.Top);
  const right = min(TILE, <i32>(dab(DabField.X) - left + reachPx) + 1);
  const bottom = min(TILE, <i32>(dab(DabField.Y) - top + reachPx) + 1);
  clear(scratch(Scratch.Contact));
  boxLeft = TILE;
  boxTop = TILE;
  boxRight = 0;
  boxBottom = 0;
  for (let y = max(0, <i32>(dab(DabField.Y) - top - reachPx)); y < bottom; y++) {
    for (let x = max(0, <i32>(dab(DabField.X) - left - reachPx)) & ~3; x < right; x += 4) {
      if (!markCells(tile, cellAt(x, y), counting(left + <f32>x + 0.5), top + <f32>y + 0.5, phase, side)) continue;
      boxLeft = min(boxLeft, x);
      boxRight = max(boxRight, x + 4);
      boxTop = min(boxTop, y);
      boxBottom = y + 1;
    }
  }
  return boxRight > 0;
}
