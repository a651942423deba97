import { clamp01, pow } from '../base/math.ts';

/** Red, green and blue in linear light, 0 to 1. */
export type Rgb = readonly number[];

export const decodeSrgb = (encoded: number): number =>
  encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);

export const encodeSrgb = (linear: number): number =>
  linear <= 0.0031308 ? linear * 12.92 : 1.055 * pow(linear, 1 / 2.4) - 0.055;

/** From `#rrggbb` to levels from 0 to 1, still gamma-encoded. */
export const levelsOf = (hex: string): number[] =>
  [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) / 255);

export const hexOfLevels = (levels: readonly number[]): string =>
  `#${levels
    .map((level) =>
      Math.round(255 * clamp01(level))
        .toString(16)
        .padStart(2, '0'),
    )
    .join('')}`;

export const hexToRgb = (hex: string): Rgb => levelsOf(hex).map(decodeSrgb);

export const rgbToHex = (rgb: Rgb): string => hexOfLevels(rgb.map((linear) => encodeSrgb(clamp01(linear))));
