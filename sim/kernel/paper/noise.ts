import { add, lerp, line, mul, plus, positive, square, sub, times } from '../base/vector';

function scramble(key: v128): v128 {
  const bits = i32x4.mul(v128.xor(key, i32x4.shr_u(key, 15)), i32x4.splat(0x2c1b3c6d));
  return i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0x297a2d39));
}

function slopeAt(key: v128, dx: v128, dy: v128): v128 {
  const bits = scramble(key);
  const slopeX = f32x4.convert_i32x4_s(bits);
  const slopeY = f32x4.convert_i32x4_s(i32x4.shl(v128.xor(bits, i32x4.shr_u(bits, 11)), 16));
  return add(mul(slopeX, dx), mul(slopeY, dy));
}

function ease(t: v128): v128 {
  return mul(mul(t, t), line(3, -2, t));
}

/** Gradient noise with features `sizePx` wide: mean 0, deviation about 0.35. Turned, so its lattice misses the grid's. */
export function noise(seed: i32, sheetX: v128, sheetY: v128, sizePx: f32): v128 {
  const skew: f32 = seed & 1 ? 0.53 : -0.37;
  const straight = sqrt<f32>(1 - skew * skew);
  const x = add(times(sheetX, straight / sizePx), times(sheetY, skew / sizePx));
  const y = sub(times(sheetY, straight / sizePx), times(sheetX, skew / sizePx));
  const dx = sub(x, f32x4.floor(x));
  const dy = sub(y, f32x4.floor(y));
  const perColumn = i32x4.splat(0x1b873593);
  const perRow = i32x4.splat(0x5bd1e995);
  const column = i32x4.mul(i32x4.trunc_sat_f32x4_s(f32x4.floor(x)), perColumn);
  const row = i32x4.mul(i32x4.trunc_sat_f32x4_s(f32x4.floor(y)), perRow);
  const upper = i32x4.add(i32x4.add(column, row), i32x4.splat(seed * 0x61c88647));
  const lower = i32x4.add(upper, perRow);

  const across = ease(dx);
  const top = lerp(slopeAt(upper, dx, dy), slopeAt(i32x4.add(upper, perColumn), plus(dx, -1), dy), across);
  const up = plus(dy, -1);
  const bottom = lerp(slopeAt(lower, dx, up), slopeAt(i32x4.add(lower, perColumn), plus(dx, -1), up), across);
  return times(lerp(top, bottom, ease(dy)), 1.7 / 2147483648.0);
}

/** One byte of each lane, from 0 to 1. */
function byteShare(bits: v128, index: i32): v128 {
  return times(f32x4.convert_i32x4_s(v128.and(i32x4.shr_u(bits, 8 * index), i32x4.splat(255))), 1.0 / 255);
}

/** Scatters discs of all sizes, one to a square of this side. Gives how far inside the square's disc a point is, in px. */
export function insideDisc(seed: i32, sheetX: v128, sheetY: v128, pitchPx: f32): v128 {
  const skew: f32 = seed & 1 ? 0.6 : -0.6;
  const x = times(add(times(sheetX, 0.8), times(sheetY, skew)), 1 / pitchPx);
  const y = times(sub(times(sheetY, 0.8), times(sheetX, skew)), 1 / pitchPx);
  const place = add(times(f32x4.floor(y), 4099), f32x4.floor(x));
  const bits = scramble(i32x4.add(i32x4.trunc_sat_f32x4_s(place), i32x4.splat(seed * 0x61c88647)));
  const radius = line(-0.15, 0.53, byteShare(bits, 1));
  const play = line(0.88, -2, positive(radius));
  const dx = sub(sub(x, f32x4.floor(x)), plus(mul(plus(byteShare(bits, 2), -0.5), play), 0.5));
  const dy = sub(sub(y, f32x4.floor(y)), plus(mul(plus(byteShare(bits, 3), -0.5), play), 0.5));
  return times(sub(radius, f32x4.sqrt(add(square(dx), square(dy)))), pitchPx);
}
