// A coat of paint, in one band of light, is two numbers: its glow (what it reflects over black) and its clarity
// (what gets through it and back again).
import { above, add, all, decay, div, mul, oneMinus, plus, square, sub, times } from './vector';

// Keeps the formula away from 0 / 0 where there is no paint.
const TRACE_ABSORPTION: f32 = 2e-5;
// Beyond this optical depth, less light gets back through than eight bits can show.
const HIDING_DEPTH: f32 = 5;

// AssemblyScript has no tuples, so `coat` leaves its two results here.
export let glow: v128 = f32x4(0, 0, 0, 0);
export let clarity: v128 = f32x4(0, 0, 0, 0);

/** Kubelka's hyperbolic solution, for absorption and scattering already multiplied by thickness. */
export function coat(absorption: v128, scattering: v128): void {
  const k = plus(absorption, TRACE_ABSORPTION);
  const b = f32x4.sqrt(mul(k, add(k, times(scattering, 2))));
  if (i32x4.all_true(above(b, HIDING_DEPTH))) {
    glow = div(scattering, add(add(k, scattering), b));
    clarity = all(0);
    return;
  }
  const e = decay(times(b, 2));
  const perDenominator = div(all(1), add(mul(add(k, scattering), oneMinus(e)), mul(b, plus(e, 1))));
  glow = mul(mul(scattering, oneMinus(e)), perDenominator);
  clarity = mul(square(mul(times(b, 2), perDenominator)), e);
}

/** What a coat reflects over a ground, light bouncing between the two. */
export function over(ground: v128, coatGlow: v128, coatClarity: v128): v128 {
  return add(coatGlow, div(mul(coatClarity, ground), sub(all(1.000001), mul(coatGlow, ground))));
}

export function paintOver(ground: v128, absorption: v128, scattering: v128): v128 {
  coat(absorption, scattering);
  return over(ground, glow, clarity);
}
