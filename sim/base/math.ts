// JavaScript engines round Math.sin, exp and pow differently. These use only + - * / and sqrt, which IEEE 754 fixes,
// so a scene gives the same bytes everywhere. They are good to about 1e-12.

export const TURN = 2 * Math.PI;
export const RADIANS_PER_DEGREE = Math.PI / 180;

export const clamp = (value: number, min: number, max: number): number => Math.min(max, Math.max(min, value));

export const clamp01 = (value: number): number => clamp(value, 0, 1);

export const lerp = (from: number, to: number, share: number): number => from + (to - from) * share;

export const hypot = (x: number, y: number): number => Math.sqrt(x * x + y * y);

export function smoothstep(from: number, to: number, value: number): number {
  const t = clamp01((value - from) / (to - from));
  return t * t * (3 - 2 * t);
}

export function sin(radians: number): number {
  const halfTurns = Math.round(radians / Math.PI);
  const x = radians - halfTurns * Math.PI;
  let series = 1;
  for (let n = 16; n > 0; n -= 2) series = 1 - (series * x * x) / (n * (n + 1));
  return halfTurns % 2 === 0 ? x * series : -x * series;
}

export const cos = (radians: number): number => sin(radians + Math.PI / 2);

export function exp(x: number): number {
  const doublings = Math.round(clamp(x, -750, 750) / Math.LN2);
  const rest = clamp(x, -750, 750) - doublings * Math.LN2;
  let result = 1;
  for (let n = 11; n > 0; n--) result = 1 + (result * rest) / n;
  for (let n = Math.abs(doublings); n > 0; n--) result *= doublings > 0 ? 2 : 0.5;
  return result;
}

export function log(x: number): number {
  if (!(x > 0 && x < Infinity)) return x === 0 ? -Infinity : x > 0 ? x : Number.NaN;
  let mantissa = x;
  let doublings = 0;
  for (; mantissa > Math.SQRT2; doublings++) mantissa *= 0.5;
  for (; mantissa < Math.SQRT1_2; doublings--) mantissa *= 2;
  const z = (mantissa - 1) / (mantissa + 1);
  let series = 0;
  for (let n = 17; n > 0; n -= 2) series = 1 / n + series * z * z;
  return 2 * z * series + doublings * Math.LN2;
}

/** For a base of 0 or more. A base of 0 gives 0. */
export const pow = (base: number, exponent: number): number => (base > 0 ? exp(exponent * log(base)) : 0);

/** The direction of a vector in turns, from 0 up to 1, clockwise from the right. Good to a tenth of a degree. */
export function bearingOf(x: number, y: number): number {
  const slope = Math.min(Math.abs(x), Math.abs(y)) / (Math.max(Math.abs(x), Math.abs(y)) + 1e-12);
  const eighth = slope / 8 + slope * (1 - slope) * (0.03895 + 0.01055 * slope);
  const quarter = Math.abs(y) > Math.abs(x) ? 0.25 - eighth : eighth;
  const half = x < 0 ? 0.5 - quarter : quarter;
  return y < 0 ? 1 - half : half;
}

export function atan2(y: number, x: number): number {
  const length = hypot(x, y);
  if (!(length > 0)) return 0;
  // A rough bearing, and then the sine of what it missed by, twice over.
  let radians = TURN * bearingOf(x, Math.abs(y));
  for (let round = 0; round < 2; round++) radians += (Math.abs(y) * cos(radians) - x * sin(radians)) / length;
  return y < 0 ? -radians : radians;
}
