// Presses one dab on to a tile. Dabs only mark where the tool touches; the medium then acts on all of them at once.
import { cellAt, clear, get, plane, put, scratch, setting, slot } from '../base/grid';
import {
  above,
  add,
  all,
  anyLane,
  atMost,
  clamp01,
  counting,
  lerp,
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
import {
  DAB_AT,
  DabField,
  GRAIN_AT,
  Plane,
  Scratch,
  Setting,
  SHAPE_AT,
  SHAPE_MARGIN,
  Slot,
  TILE,
  TIP_SIDE,
} from '../layout';

// Relief at which a brush first meets the paper.
const PEAK: f32 = 0.85;
// Makes the edge of a skipped hollow about a pixel wide.
const SKIP_SHARPNESS: f32 = 6;

// How hard the bristles bear on the four cells that `contactAt` last looked at. A mere graze leaves less paint.
let firmness: v128 = f32x4(0, 0, 0, 0);

export function dab(field: i32): f32 {
  return load<f32>(DAB_AT + field * 4);
}

function texels(picture: usize, column: v128, row: v128): v128 {
  const wrap = i32x4.splat(TIP_SIDE - 1);
  const offset = i32x4.shl(i32x4.add(i32x4.mul(v128.and(row, wrap), i32x4.splat(TIP_SIDE)), v128.and(column, wrap)), 2);
  return f32x4(
    load<f32>(picture + i32x4.extract_lane(offset, 0)),
    load<f32>(picture + i32x4.extract_lane(offset, 1)),
    load<f32>(picture + i32x4.extract_lane(offset, 2)),
    load<f32>(picture + i32x4.extract_lane(offset, 3)),
  );
}

/** Reads a tip picture between its texels. It repeats. */
export function sample(picture: usize, u: v128, v: v128): v128 {
  const column = i32x4.trunc_sat_f32x4_s(f32x4.floor(u));
  const row = i32x4.trunc_sat_f32x4_s(f32x4.floor(v));
  const nextColumn = i32x4.add(column, i32x4.splat(1));
  const nextRow = i32x4.add(row, i32x4.splat(1));
  const across = sub(u, f32x4.floor(u));
  const top = lerp(texels(picture, column, row), texels(picture, nextColumn, row), across);
  const bottom = lerp(texels(picture, column, nextRow), texels(picture, nextColumn, nextRow), across);
  return lerp(top, bottom, sub(v, f32x4.floor(v)));
}

function shapeTexel(offsetPx: v128, radius: f32): v128 {
  const middle = <f32>(TIP_SIDE - 1) / 2;
  return line(middle, middle / (radius * <f32>SHAPE_MARGIN), offsetPx);
}

/** How far inside the shape's outline a point lies, in px. */
function depthInShape(alongPx: v128, acrossPx: v128): v128 {
  const u = shapeTexel(alongPx, dab(DabField.RadiusAlong));
  const v = shapeTexel(acrossPx, dab(DabField.RadiusAcross));
  const heldU = atMost(positive(u), <f32>(TIP_SIDE - 1));
  const heldV = atMost(positive(v), <f32>(TIP_SIDE - 1));
  // Past the picture's border the shape goes on falling away, which a hairline's antialiasing needs.
  const beyond = times(
    add(f32x4.abs(sub(u, heldU)), f32x4.abs(sub(v, heldV))),
    (2 * <f32>SHAPE_MARGIN) / <f32>TIP_SIDE,
  );
  return times(sub(sample(SHAPE_AT, heldU, heldV), beyond), min(dab(DabField.RadiusAlong), dab(DabField.RadiusAcross)));
}

/** An offset's length along the unit vector that starts at `field`, and across it. */
export function along(field: i32, dx: v128, dy: f32): v128 {
  return line(dy * dab(field + 1), dab(field), dx);
}

export function across(field: i32, dx: v128, dy: f32): v128 {
  return line(dy * dab(field), -dab(field + 1), dx);
}

/** How fully the dab touches four cells at an offset from its centre, from 0 to 1. */
function contactAt(tile: usize, at: i32, dx: v128, dy: f32): v128 {
  const depthPx = depthInShape(along(DabField.AxisX, dx, dy), across(DabField.AxisX, dx, dy));
  const edgeWidth = dab(DabField.EdgeWidth);
  if (!anyLane(above(depthPx, -0.5))) return all(0);

  const u = line(dab(DabField.GrainAlong), dab(DabField.GrainStepAlong), along(DabField.HeadingX, dx, dy));
  const v = line(dab(DabField.GrainAcross), dab(DabField.GrainStepAcross), across(DabField.HeadingX, dx, dy));
  const betweenBristles = oneMinus(sample(GRAIN_AT, u, v));
  const bristleGap = times(betweenBristles, dab(DabField.GrainStrength));
  const hollow = times(positive(sub(all(PEAK), get(plane(tile, Plane.Relief), at))), sqrt<f32>(setting(Setting.Tooth)));
  const gap = add(hollow, bristleGap);

  const edge = clamp01(times(plus(sub(depthPx, times(gap, dab(DabField.Ragged))), 0.5), 1 / edgeWidth));
  const body = clamp01(line(0.5, SKIP_SHARPNESS, sub(all(dab(DabField.Reach)), gap)));
  const bearing = atMost(line(0.5, 1.5, positive(sub(all(dab(DabField.Reach)), gap))), 1);
  firmness = mul(bearing, square(line(1, -dab(DabField.Streaks), betweenBristles)));
  // Slivers of cover would hold next to no water and only cost time.
  const contact = mul(mul(edge, body), get(plane(tile, Plane.Open), at));
  return where(above(contact, 0.02), contact);
}

export function clearStamps(): void {
  clear(scratch(Scratch.Contact));
  clear(scratch(Scratch.Dose));
}

/** Adds the current dab to the contact and dose planes, within `reachPx` of its centre. Says whether it touched. */
export function stamp(tile: usize, reachPx: f32): bool {
  const centreX = dab(DabField.X) - <f32>slot(tile, Slot.Left);
  const centreY = dab(DabField.Y) - <f32>slot(tile, Slot.Top);
  const contacts = scratch(Scratch.Contact);
  const doses = scratch(Scratch.Dose);
  const right = min(TILE, <i32>(centreX + reachPx) + 1);
  const bottom = min(TILE, <i32>(centreY + reachPx) + 1);
  let touched = false;

  for (let y = max(0, <i32>(centreY - reachPx)); y < bottom; y++) {
    const dy = <f32>y + 0.5 - centreY;
    for (let x = max(0, <i32>(centreX - reachPx)) & ~3; x < right; x += 4) {
      const at = cellAt(x, y);
      const dx = counting(<f32>x + 0.5 - centreX);
      const contact = contactAt(tile, at, dx, dy);
      if (!anyLane(above(contact, 0))) continue;
      put(contacts, at, most(get(contacts, at), contact));
      put(doses, at, most(get(doses, at), times(mul(contact, firmness), dab(DabField.Dose))));
      touched = true;
    }
  }
  return touched;
}
