import { custom, type Field, list, number } from '../sim/base/fields.ts';
import { refuse } from '../sim/base/input-error.ts';
import { clamp01, lerp } from '../sim/base/math.ts';

/** Points from input to output, each 0 to 1, in order of input. */
export type Curve = readonly (readonly [number, number])[];

const MAX_POINTS = 16;

export function curve(help: string, fallback: Curve): Field<Curve> & { readonly default: Curve } {
  const pairs = list(help, list('', number('', { min: 0, max: 1 }), 2, 2), 2, MAX_POINTS);
  const allowed = `2 to ${MAX_POINTS} points [input, output], each 0 to 1, with rising inputs`;
  function parse(value: unknown, path: string): Curve {
    const points = pairs.parse(value, path).map(([input, output]) => [input, output] as const);
    const stray = points.findIndex(([input], index) => index > 0 && input <= points[index - 1][0]);
    if (stray > 0)
      refuse(`${path}[${stray}][0]`, `more than ${points[stray - 1][0]}, the input before it`, points[stray][0]);
    return points;
  }
  return { ...custom(help, allowed, parse, pairs.schema), kind: 'curve', default: fallback };
}

const slopeAfter = (points: Curve, index: number): number =>
  (points[index + 1][1] - points[index][1]) / (points[index + 1][0] - points[index][0]);

/** The harmonic mean of the slopes on either side, which keeps the curve from overshooting its points. */
function tangentAt(points: Curve, index: number): number {
  const before = slopeAfter(points, Math.max(0, index - 1));
  const after = slopeAfter(points, Math.min(points.length - 2, index));
  return before * after > 0 ? (2 * before * after) / (before + after) : 0;
}

/** Smooth through the points, and level beyond the first and the last. */
export function readCurve(points: Curve, input: number): number {
  const next = points.findIndex(([at]) => at > input);
  if (next <= 0) return points[next === 0 ? 0 : points.length - 1][1];
  const [[fromX, fromY], [toX, toY]] = [points[next - 1], points[next]];
  const t = (input - fromX) / (toX - fromX);
  const slope = slopeAfter(points, next - 1);
  const bulge = lerp(tangentAt(points, next - 1) - slope, slope - tangentAt(points, next), t);
  return clamp01(lerp(fromY, toY, t) + (toX - fromX) * t * (1 - t) * bulge);
}

export const STRAIGHT: Curve = [
  [0, 0],
  [1, 1],
];
export const LEVEL: Curve = [
  [0, 1],
  [1, 1],
];
