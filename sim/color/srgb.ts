import { pow } from '../base/math.ts';

/** Red, green and blue in linear light, 0 to 1. */
export type Rgb = readonly number[];

export const decodeSrgb = (encoded: number): number =>
  encoded <= 0.04045 ? encoded / 12.92 : pow((encoded + 0.055) / 1.055, 2.4);

export const encodeSrgb = (linear: number): number =>
  linear <= 0.0031308 ? linear * 12.92 : 1.055 * pow(linear, 1 / 2.4) - 0.055;

/** From `#rrggbb`. */
export const hexToRgb = (hex: string): Rgb =>
  [1, 3, 5].map((at) => decodeSrgb(Number.parseInt(hex.slice(at, at + 2), 16) / 255));

export function rgbToHex(rgb: Rgb): string {
  const bytes = rgb.map((linear) => Math.round(255 * encodeSrgb(Math.min(1, Math.max(0, linear)))));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
