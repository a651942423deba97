// What paints look like once they are stirred together on a palette.
import { color, share as shareField } from '../base/fields.ts';
import { bandsToRgb } from './bands.ts';
import { colorOf, inOil } from './grind.ts';
import type { PaintSettings } from './paint.ts';
import { masstoneOf, mixOptics } from './pigment.ts';
import { hexToRgb, type Rgb, rgbToHex } from './srgb.ts';

const asBody = (hex: string) => inOil({ color: hex, hiding: 1, staining: 0, granulation: 0, strength: 1 });

function stirred(colors: readonly string[], shares: readonly number[]): string {
  const bodies = colors.map(asBody);
  const seen = (optics: (typeof bodies)[number]): Rgb => bandsToRgb(masstoneOf(optics));
  // Paint cannot reach the purest colours. What each falls short by is added back, so the ends of a mix are exact.
  const shortfalls = colors.map((hex, index) =>
    hexToRgb(hex).map((level, channel) => level - seen(bodies[index])[channel]),
  );
  return rgbToHex(
    seen(mixOptics(bodies, shares)).map((level, channel) =>
      shares.reduce((sum, share, index) => sum + share * shortfalls[index][channel], level),
    ),
  );
}

/** `share` of the second colour, stirred into the first as pigments would be: blue and yellow make green. */
export function mixColors(first: string, second: string, share: number): string {
  const part = shareField('', 0).parse(share, 'share');
  return stirred([color('').parse(first, 'first'), color('').parse(second, 'second')], [1 - part, part]);
}

export const mixedColor = (portions: readonly { paint: PaintSettings; share: number }[]): string =>
  stirred(
    portions.map(({ paint }) => colorOf(paint)),
    portions.map(({ share }) => share),
  );
