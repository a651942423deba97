import { expect, test } from 'vitest';
import { cos, exp, log, pow, sin } from '../../sim/base/math.ts';
import { bandsToRgb } from '../../sim/color/bands.ts';
import { hexToRgb, rgbToHex } from '../../sim/color/srgb.ts';
import { rgbToBands } from '../../sim/color/upsample.ts';
import { range } from '../support/painting.ts';

test('every corner and step of the sRGB cube has a spectrum that gives it back', () => {
  const levels = ['00', '33', '80', 'cc', 'ff'];
  const colors = levels.flatMap((red) => levels.flatMap((green) => levels.map((blue) => `#${red}${green}${blue}`)));
  const bytes = (hex) => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16));
  const miss = (hex) =>
    Math.max(
      ...bytes(rgbToHex(bandsToRgb(rgbToBands(hexToRgb(hex))))).map((byte, i) => Math.abs(byte - bytes(hex)[i])),
    );
  expect(colors.filter((hex) => miss(hex) > 2).map((hex) => [hex, miss(hex)])).toEqual([]);
});

test("the portable maths agrees with the platform's", () => {
  for (const x of range(-40, 41).map((step) => step * 0.37)) {
    expect(sin(x)).toBeCloseTo(Math.sin(x), 10);
    expect(cos(x)).toBeCloseTo(Math.cos(x), 10);
    expect(log(exp(x))).toBeCloseTo(x, 10);
    expect(pow(Math.abs(x), 2.4)).toBeCloseTo(Math.abs(x) ** 2.4, 7);
  }
});
