import { atan2, clamp, cos, exp, hypot, lerp, log, pow, sin, smoothstep } from '../base/math.ts';
import { noise } from '../base/noise.ts';
import { hash, hashUnit } from '../base/random.ts';

export type Operation = (a: number, b: number, c: number) => number;

const mod = (a: number, b: number): number => a - b * Math.floor(a / b);

function power(base: number, exponent: number): number {
  if (exponent === 0 || exponent === 2) return exponent === 0 ? 1 : base * base;
  if (base >= 0) return pow(base, exponent);
  return Number.isInteger(exponent) ? pow(-base, exponent) * (exponent % 2 === 0 ? 1 : -1) : Number.NaN;
}

/** Each with how tightly it binds. Comparisons give 1 or 0. */
export const OPERATORS: Record<string, readonly [number, Operation]> = {
  '||': [1, (a, b) => Number(a !== 0 || b !== 0)],
  '&&': [2, (a, b) => Number(a !== 0 && b !== 0)],
  '==': [3, (a, b) => Number(a === b)],
  '!=': [3, (a, b) => Number(a !== b)],
  '<': [4, (a, b) => Number(a < b)],
  '<=': [4, (a, b) => Number(a <= b)],
  '>': [4, (a, b) => Number(a > b)],
  '>=': [4, (a, b) => Number(a >= b)],
  '+': [5, (a, b) => a + b],
  '-': [5, (a, b) => a - b],
  '*': [6, (a, b) => a * b],
  '/': [6, (a, b) => a / b],
  '%': [6, mod],
  '^': [8, power],
};

/** Each with the least and the most arguments that it takes. Those left out are 0. */
export const functionsFor = (seed: number): Record<string, readonly [number, number, Operation]> => ({
  abs: [1, 1, Math.abs],
  sign: [1, 1, Math.sign],
  floor: [1, 1, Math.floor],
  ceil: [1, 1, Math.ceil],
  round: [1, 1, Math.round],
  fract: [1, 1, (a) => mod(a, 1)],
  sqrt: [1, 1, Math.sqrt],
  exp: [1, 1, exp],
  log: [1, 1, log],
  sin: [1, 1, sin],
  cos: [1, 1, cos],
  tan: [1, 1, (a) => sin(a) / cos(a)],
  asin: [1, 1, (a) => atan2(a, Math.sqrt(1 - a * a))],
  acos: [1, 1, (a) => atan2(Math.sqrt(1 - a * a), a)],
  atan: [1, 1, (a) => atan2(a, 1)],
  atan2: [2, 2, atan2],
  pow: [2, 2, power],
  mod: [2, 2, mod],
  hypot: [2, 2, hypot],
  min: [2, 2, (a, b) => Math.min(a, b)],
  max: [2, 2, (a, b) => Math.max(a, b)],
  step: [2, 2, (edge, value) => Number(value >= edge)],
  clamp: [3, 3, clamp],
  mix: [3, 3, lerp],
  smoothstep: [3, 3, smoothstep],
  noise: [2, 3, (x, y, stream) => noise(hash(seed, stream | 0), x, y)],
  random: [2, 3, (x, y, stream) => hashUnit(hash(seed, stream | 0), Math.floor(x) | 0, Math.floor(y) | 0)],
});
