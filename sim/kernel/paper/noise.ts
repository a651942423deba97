import { add, lerp, line, mul, plus, sub, times } from '../base/vector';

function slopeAt(key: v128, dx: v128, dy: v128): v128 {
  let bits = i32x4.mul(v128.xor(key, i32x4.shr_u(key, 15)), i32x4.splat(0x2c1b3c6d));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0x297a2d39));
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
