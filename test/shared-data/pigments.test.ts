import { converter } from 'culori';
import { expect, test } from 'vitest';
import { bandsToRgb, spectrumToRgb } from '../../sim/color/bands.ts';
import { glareOf } from '../../sim/color/calibrate.ts';
import { inOil } from '../../sim/color/grind.ts';
import { parsePaint } from '../../sim/color/paint.ts';
import { masstoneOf, mixOptics } from '../../sim/color/pigment.ts';
import { PAINT_ROWS, shareOf, spectrumOf, swatchesOf } from './revigo.ts';

const lab = ([r, g, b]) => converter('lab65')({ mode: 'lrgb', r, g, b });
const opticsOf = (swatches) => inOil(parsePaint({ version: 1, name: 'Measured', swatches }));

/** Predicts the 50% tint from the masstone and the 10% tint alone, with the optics that a brush is loaded with. */
function missOf(row) {
  const swatches = swatchesOf(row);
  const glare = glareOf(swatches);
  const white = opticsOf({ masstone: swatches.white, tint: swatches.white, white: swatches.white, glare });
  const share = shareOf(`${row}C`);
  const bands = masstoneOf(mixOptics([opticsOf(swatches), white], [share, 1 - share]));
  // The instrument also saw the glare of the oil.
  const predicted = lab(bandsToRgb(bands.map((value) => glare + (1 - glare) * value)));
  const measured = lab(spectrumToRgb(spectrumOf(`${row}C`)));
  return Math.hypot(predicted.l - measured.l, predicted.a - measured.a, predicted.b - measured.b);
}

test('twelve measured paints predict their own 50% tints', () => {
  const misses = PAINT_ROWS.map(missOf);
  console.log(PAINT_ROWS.map((row, index) => `${row}: ${misses[index].toFixed(1)}`).join(', '));
  misses.sort((a, b) => a - b);
  const median = (misses[5] + misses[6]) / 2;
  console.log(`CIE76: median ${median.toFixed(2)}, worst ${misses[11].toFixed(2)}`);
  expect(median).toBeLessThan(5.5);
});
