// Kubelka-Munk optics on the host's side: from a colour to the absorption and scattering that the solver carries.
import { exp } from '../base/math.ts';
import { INNER_REFLECTION } from '../kernel/layout.ts';
import type { Bands } from './bands.ts';

/** One unit of paint. Mixing is a weighted sum of every field. */
export interface Pigment {
  readonly absorption: Bands;
  readonly scattering: Bands;
  /** The share that binds to the paper on drying. */
  readonly staining: number;
  /** The share that is coarse, and so granulates. */
  readonly coarse: number;
}

/** What a coat reflects over a ground, for absorption and scattering already multiplied by its thickness. */
export function coatReflectance(absorption: number, scattering: number, ground: number): number {
  const k = absorption + 1e-9;
  const b = Math.sqrt(k * (k + 2 * scattering));
  const e = exp(-2 * b);
  const denominator = (k + scattering) * (1 - e) + b * (1 + e);
  const glow = (scattering * (1 - e)) / denominator;
  const clarity = (4 * b * b * e) / (denominator * denominator);
  return glow + (clarity * ground) / (1 - glow * ground);
}

/** The reflectance under the paint's surface that shows as `seen` above it. */
export const underSurface = (seen: number): number => seen / (1 - INNER_REFLECTION * (1 - seen));

/** Absorption over scattering, for paint thick enough to hide its ground. */
export const hidingRatio = (reflectance: number): number => ((1 - reflectance) * (1 - reflectance)) / (2 * reflectance);

export const hidingReflectance = (ratio: number): number => 1 / (1 + ratio + Math.sqrt(ratio * (ratio + 2)));

/** The absorption at which a unit coat with this scattering shows `reflectance` over white. */
export function absorptionFor(reflectance: number, scattering: number): number {
  let low = 0;
  let high = 8 + scattering * hidingRatio(reflectance);
  for (let round = 0; round < 36; round++) {
    const middle = (low + high) / 2;
    if (coatReflectance(middle, scattering, 1) > reflectance) low = middle;
    else high = middle;
  }
  return low;
}

const weighted = (values: readonly number[], weights: readonly number[]): number =>
  values.reduce((total, value, index) => total + value * weights[index], 0);

/** `shares` add up to 1. */
export function mixPigments(pigments: readonly Pigment[], shares: readonly number[]): Pigment {
  const mix = (pick: (pigment: Pigment) => number): number => weighted(pigments.map(pick), shares);
  return {
    absorption: pigments[0].absorption.map((_, band) => mix((pigment) => pigment.absorption[band])),
    scattering: pigments[0].scattering.map((_, band) => mix((pigment) => pigment.scattering[band])),
    staining: mix((pigment) => pigment.staining),
    coarse: mix((pigment) => pigment.coarse),
  };
}
