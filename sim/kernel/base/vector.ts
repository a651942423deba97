// Four cells at a time. Only operations that IEEE 754 fixes, so every machine agrees.

export function all(value: f32): v128 {
  return f32x4.splat(value);
}

export function add(a: v128, b: v128): v128 {
  return f32x4.add(a, b);
}

export function add4(a: v128, b: v128, c: v128, d: v128): v128 {
  return add(add(a, b), add(c, d));
}

export function sub(a: v128, b: v128): v128 {
  return f32x4.sub(a, b);
}

export function mul(a: v128, b: v128): v128 {
  return f32x4.mul(a, b);
}

export function div(a: v128, b: v128): v128 {
  return f32x4.div(a, b);
}

// The "pseudo" minimum and maximum are one instruction each; the NaN-aware ones are up to ten.
export function least(a: v128, b: v128): v128 {
  return f32x4.pmin(a, b);
}

export function most(a: v128, b: v128): v128 {
  return f32x4.pmax(a, b);
}

export function times(a: v128, factor: f32): v128 {
  return mul(a, all(factor));
}

export function plus(a: v128, term: f32): v128 {
  return add(a, all(term));
}

/** `base + slope * a` */
export function line(base: f32, slope: f32, a: v128): v128 {
  return plus(times(a, slope), base);
}

export function square(a: v128): v128 {
  return mul(a, a);
}

export function oneMinus(a: v128): v128 {
  return sub(all(1), a);
}

export function atLeast(a: v128, floor: f32): v128 {
  return most(a, all(floor));
}

export function atMost(a: v128, ceiling: f32): v128 {
  return least(a, all(ceiling));
}

export function positive(a: v128): v128 {
  return atLeast(a, 0);
}

export function clamp01(a: v128): v128 {
  return atMost(positive(a), 1);
}

/** `a / b`, and 0 for 0 / 0. */
export function ratio(a: v128, b: v128): v128 {
  return div(a, atLeast(b, 1e-12));
}

/** 0 at `from`, 1 at `to`, flat beyond. */
export function ramp(a: v128, from: f32, to: f32): v128 {
  const scaled = times(a, 1 / (to - from));
  return clamp01(from === 0 ? scaled : plus(scaled, -from / (to - from)));
}

/** Rises from 0 towards 1, and is half way at `half`. */
export function saturate(a: v128, half: f32): v128 {
  return div(a, plus(a, half));
}

export function lerp(from: v128, to: v128, share: v128): v128 {
  return add(from, mul(sub(to, from), share));
}

/** A mask. */
export function above(a: v128, limit: f32): v128 {
  return f32x4.gt(a, all(limit));
}

export function where(mask: v128, a: v128): v128 {
  return v128.and(mask, a);
}

export function unless(mask: v128, a: v128): v128 {
  return v128.andnot(a, mask);
}

export function anyLane(mask: v128): bool {
  return v128.any_true(mask);
}

/** WebAssembly cannot flush denormals, and they are a hundred times slower, so tiny values are cut here. */
export function flush(a: v128): v128 {
  return where(above(f32x4.abs(a), 1e-10), a);
}

/** The same, for amounts that are never negative. */
export function flushAmount(a: v128): v128 {
  return where(above(a, 1e-10), a);
}

export function total(a: v128): f32 {
  return f32x4.extract_lane(a, 0) + f32x4.extract_lane(a, 1) + (f32x4.extract_lane(a, 2) + f32x4.extract_lane(a, 3));
}

/** e to the minus `a`, for `a` of 0 or more, to a thousandth wherever the result can be seen. */
export function decay(a: v128): v128 {
  const y = times(atMost(a, 30), 1.0 / 16);
  const root = plus(mul(y, plus(mul(y, line(0.5, 1.0 / 6, y)), 1)), 1);
  return div(all(1), square(square(square(square(root)))));
}

/** `first`, `first + 1`, `first + 2`, `first + 3` */
export function counting(first: f32): v128 {
  return plus(f32x4(0, 1, 2, 3), first);
}

/** `a` where the mask is on, and `b` elsewhere. */
export function either(mask: v128, a: v128, b: v128): v128 {
  return v128.bitselect(a, b, mask);
}

export function greatest(a: v128): f32 {
  return max(
    max(f32x4.extract_lane(a, 0), f32x4.extract_lane(a, 1)),
    max(f32x4.extract_lane(a, 2), f32x4.extract_lane(a, 3)),
  );
}

/** `a * b + c`, rounded twice: fused multiplication differs between machines. */
export function mulAdd(a: v128, b: v128, c: v128): v128 {
  return add(mul(a, b), c);
}

/** The natural logarithm of a positive number, to about a hundred-thousandth. */
export function logOf(a: v128): v128 {
  const doublings = f32x4.convert_i32x4_s(i32x4.sub(i32x4.shr_u(a, 23), i32x4.splat(127)));
  const mantissa = v128.or(v128.and(a, i32x4.splat(0x7fffff)), all(1));
  const z = div(plus(mantissa, -1), plus(mantissa, 1));
  const series = plus(mul(square(z), plus(mul(square(z), line(0.4, 0.31, square(z))), 2.0 / 3)), 2);
  return add(mul(z, series), times(doublings, <f32>Math.LN2));
}
