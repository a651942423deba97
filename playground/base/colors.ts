import {
  convertHslToRgb,
  convertHsvToRgb,
  convertOklabToRgb,
  convertRgbToHsl,
  convertRgbToHsv,
  convertRgbToOklab,
  parseHex,
  serializeHex,
} from 'culori/fn';
import { Hsluv } from 'hsluv';

// One step of warmth in Oklab, towards orange.
const WARMING = { a: 0.009, b: 0.014 };

const rgbOf = (hex: string) => parseHex(hex) ?? { r: 0, g: 0, b: 0 };

export const oklabOf = (hex: string): { l: number; a: number; b: number } => convertRgbToOklab(rgbOf(hex));

export const hexOfOklab = (color: { l: number; a: number; b: number }): string =>
  serializeHex(convertOklabToRgb(color));

export function warmed(hex: string, steps: number): string {
  const { l, a, b } = oklabOf(hex);
  return hexOfOklab({ l, a: a + steps * WARMING.a, b: b + steps * WARMING.b });
}

/** A way of giving a colour as three numbers. */
export interface Model {
  /** The name of each, and the most it can be. */
  readonly parts: readonly (readonly [name: string, most: number])[];
  fromHex(hex: string): number[];
  toHex(parts: readonly number[]): string;
}

const withHue = (last: string) =>
  [
    ['Hue', 360],
    ['Saturation', 100],
    [last, 100],
  ] as const;

export const MODELS: Record<string, Model> = {
  HSV: {
    parts: withHue('Value'),
    fromHex: (hex) => [convertRgbToHsv(rgbOf(hex))].flatMap(({ h = 0, s, v }) => [h, 100 * s, 100 * v]),
    toHex: ([h, s, v]) => serializeHex(convertHsvToRgb({ h, s: s / 100, v: v / 100 })),
  },
  HSL: {
    parts: withHue('Lightness'),
    fromHex: (hex) => [convertRgbToHsl(rgbOf(hex))].flatMap(({ h = 0, s, l }) => [h, 100 * s, 100 * l]),
    toHex: ([h, s, l]) => serializeHex(convertHslToRgb({ h, s: s / 100, l: l / 100 })),
  },
  HSLuv: {
    parts: withHue('Lightness'),
    fromHex(hex) {
      const color = Object.assign(new Hsluv(), { hex });
      color.hexToHsluv();
      return [color.hsluv_h, color.hsluv_s, color.hsluv_l];
    },
    toHex([h, s, l]) {
      const color = Object.assign(new Hsluv(), { hsluv_h: h, hsluv_s: Math.min(100, s), hsluv_l: l });
      color.hsluvToRgb();
      return serializeHex({ mode: 'rgb', r: color.rgb_r, g: color.rgb_g, b: color.rgb_b });
    },
  },
  RGB: {
    parts: [
      ['Red', 255],
      ['Green', 255],
      ['Blue', 255],
    ],
    fromHex: (hex) => [rgbOf(hex)].flatMap(({ r, g, b }) => [255 * r, 255 * g, 255 * b]),
    toHex: ([r, g, b]) => serializeHex({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255 }),
  },
};
