// Many spectra share one colour. Real pigments have smooth ones, and smoothness is what makes blue and yellow overlap
// in green, so this picks a parabola squashed into 0 to 1 (the form Jakob and Hanika proposed in 2019).
import { clamp } from '../base/math.ts';
import { BAND_TO_RGB, type Bands, bandsToRgb, dot } from './bands.ts';
import type { Rgb } from './srgb.ts';

// No paint is a perfect black or white. Both limits still round to the end of an 8-bit scale.
const DARKEST = 0.00012;
const LIGHTEST = 0.998;
const CLOSE_ENOUGH = 1e-14;

const POSITIONS = [-1.1, -0.64, -0.32, 0, 0.32, 0.64, 1];
const BASIS = [POSITIONS.map(() => 1), POSITIONS, POSITIONS.map((x) => x * x)];

const squash = (x: number): number => 0.5 + x / (2 * Math.sqrt(1 + x * x));
const squashSlope = (x: number): number => 0.5 / ((1 + x * x) * Math.sqrt(1 + x * x));

const determinant = ([a, b, c]: readonly Rgb[]): number =>
  a[0] * (b[1] * c[2] - b[2] * c[1]) - a[1] * (b[0] * c[2] - b[2] * c[0]) + a[2] * (b[0] * c[1] - b[1] * c[0]);

const parabola = (weights: readonly number[]): Bands => POSITIONS.map((x) => dot(weights, [1, x, x * x]));

function miss(weights: readonly number[], target: Rgb): Rgb {
  return bandsToRgb(parabola(weights).map(squash)).map((value, channel) => target[channel] - value);
}

/** One Newton step, shortened until it helps. */
function improve(weights: readonly number[], target: Rgb): readonly number[] {
  const error = miss(weights, target);
  if (dot(error, error) < CLOSE_ENOUGH) return weights;
  const slopes = parabola(weights).map(squashSlope);
  const columns: Rgb[] = BASIS.map((shape) =>
    BAND_TO_RGB.map((row) =>
      dot(
        row,
        shape.map((value, band) => value * slopes[band]),
      ),
    ),
  );
  const step = columns.map((_, index) => determinant(columns.with(index, error)) / determinant(columns));
  for (let length = 1; length > 1e-4; length /= 2) {
    const next = weights.map((weight, index) => weight + length * step[index]);
    const nextError = miss(next, target);
    if (dot(nextError, nextError) < dot(error, error)) return next;
  }
  return weights;
}

/** A smooth reflectance that has the given colour. */
export function rgbToBands(rgb: Rgb): Bands {
  const target = rgb.map((value) => clamp(value, DARKEST, LIGHTEST));
  let weights: readonly number[] = [0, 0, 0];
  // Walking out from grey keeps Newton's method on the right branch for the most saturated colours.
  for (const reach of [0.4, 0.7, 0.9, 0.98, 1]) {
    const waypoint = target.map((value) => 0.5 + (value - 0.5) * reach);
    for (let round = 0, before: typeof weights = []; round < (reach < 1 ? 3 : 16) && weights !== before; round++)
      [before, weights] = [weights, improve(weights, waypoint)];
  }
  return parabola(weights).map(squash);
}

const [RED, BLUE] = [
  [1, 0, 0],
  [0, 0, 1],
].map(rgbToBands);

/** The same as a weighted sum, for whole pictures: rows for red, green and blue, which add up to white. */
export const RGB_TO_BAND: readonly Bands[] = [RED, RED.map((red, band) => 1 - red - BLUE[band]), BLUE];
