// Reads a dab, and the shape and grain under it.
import { get, plane, setting } from '../base/grid';
import { add, all, atMost, clamp01, lerp, line, mul, positive, sub, times } from '../base/vector';
import { weaveShowing } from '../body/layers';
import { DAB_AT, DabField, Plane, Setting, SHAPE_AT, SHAPE_MARGIN, TIP_SIDE } from '../layout';

// Relief at which a brush first meets the paper.
const PEAK: f32 = 0.85;
// Makes the edge of a skipped hollow about a pixel wide.
const SKIP_SHARPNESS: f32 = 6;

export function dabField(record: usize, field: i32): f32 {
  return load<f32>(record + field * 4);
}

/** A field of the current dab. */
export function dab(field: i32): f32 {
  return dabField(DAB_AT, field);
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

/** How far inside the shape's outline a point lies. Both are in radii. */
export function insideShape(alongRadii: v128, acrossRadii: v128): v128 {
  const middle = <f32>(TIP_SIDE - 1) / 2;
  const u = line(middle, middle / <f32>SHAPE_MARGIN, alongRadii);
  const v = line(middle, middle / <f32>SHAPE_MARGIN, acrossRadii);
  const heldU = atMost(positive(u), <f32>(TIP_SIDE - 1));
  const heldV = atMost(positive(v), <f32>(TIP_SIDE - 1));
  // Past the picture's border the shape goes on falling away, which a hairline's antialiasing needs.
  const beyond = times(add(f32x4.abs(sub(u, heldU)), f32x4.abs(sub(v, heldV))), <f32>SHAPE_MARGIN / middle);
  return sub(sample(SHAPE_AT, heldU, heldV), beyond);
}

/** How far inside a dab's outline an offset from its centre lies, in px. */
export function depthIn(record: usize, dx: v128, dy: f32): v128 {
  const radiusAlong = dabField(record, DabField.RadiusAlong);
  const radiusAcross = dabField(record, DabField.RadiusAcross);
  const u = times(along(record, DabField.AxisX, dx, dy), 1 / radiusAlong);
  const v = times(across(record, DabField.AxisX, dx, dy), 1 / radiusAcross);
  return times(insideShape(u, v), min(radiusAlong, radiusAcross));
}

/** An offset's length along the unit vector that starts at `field`, and across it. */
export function along(record: usize, field: i32, dx: v128, dy: f32): v128 {
  return line(dy * dabField(record, field + 1), dabField(record, field), dx);
}

export function across(record: usize, field: i32, dx: v128, dy: f32): v128 {
  return line(dy * dabField(record, field), -dabField(record, field + 1), dx);
}

/** Half the width of the track that a dab leaves. */
export function halfWidthOf(record: usize): f32 {
  const axisX = dabField(record, DabField.AxisX);
  const axisY = dabField(record, DabField.AxisY);
  const headingX = dabField(record, DabField.HeadingX);
  const headingY = dabField(record, DabField.HeadingY);
  const broadside = (axisX * headingX + axisY * headingY) * dabField(record, DabField.RadiusAcross);
  const edgeOn = (axisX * headingY - axisY * headingX) * dabField(record, DabField.RadiusAlong);
  return sqrt<f32>(broadside * broadside + edgeOn * edgeOn);
}

/** How far the paper lies below its peaks, on the scale of a dab's reach. Dry paint fills the hollows. */
export function hollowAt(tile: usize, at: i32): v128 {
  const bare = times(positive(sub(all(PEAK), get(plane(tile, Plane.Relief), at))), sqrt<f32>(setting(Setting.Tooth)));
  return plane(tile, Plane.DryHeight) ? mul(bare, weaveShowing(get(plane(tile, Plane.DryHeight), at))) : bare;
}

/** How fully bristles that reach so deep touch a cell that lies `gap` below them. */
export function catching(reach: v128, gap: v128): v128 {
  return clamp01(line(0.5, SKIP_SHARPNESS, sub(reach, gap)));
}
