import { converter, differenceCiede2000 } from 'culori';
import { expect, test } from 'vitest';
import { listPresets } from '../../src/index.ts';
import { line, lookAt, open, paint } from '../support/painting.ts';

const FLAT = { width: 96, height: 64, paper: { preset: 'gesso', impastoDepth: 0, gloss: 0 } };
const asColor = ([r, g, b]) => ({ mode: 'rgb', r: r / 255, g: g / 255, b: b / 255 });
const lch = (rgb) => converter('oklch')(asColor(rgb));
const swatch = (options) => line(16, 32, 80, 32, { brush: 'oil/flat', size: 50, load: 1, ...options });
const mixed = async (...paints) => lch((await paint([swatch({ paint: paints })], FLAT)).rgbAt(48, 32));
const hueGap = (a, b) => Math.abs(((a - b + 540) % 360) - 180);

test.each([
  ['lying flat on white', FLAT.paper],
  ['thin, on a dark canvas', { preset: 'canvas', color: '#555', gloss: 0 }],
])('any picked colour painted opaque comes back, %s', async (_, paper) => {
  const painting = await open({ ...FLAT, paper });
  const levels = ['00', '33', '66', '99', 'cc', 'ff'];
  const misses = levels
    .flatMap((r) => levels.flatMap((g) => levels.map((b) => `#${r}${g}${b}`)))
    .map((color) => {
      painting.run(swatch({ color, brush: paper.impastoDepth === 0 ? 'oil/flat' : 'oil/express' }));
      const picture = painting.readPixels();
      painting.run({ type: 'undo' });
      return differenceCiede2000()(color, asColor(lookAt(picture, picture).rgbAt(48, 32, 8)));
    })
    .sort((a, b) => a - b);
  console.log(`CIEDE2000: median ${misses[108].toFixed(2)}, worst ${misses[215].toFixed(2)}`);
  expect(misses[108]).toBeLessThan(1);
  expect(misses[215]).toBeLessThan(3);
});

test.each(['french-ultramarine', 'phthalo-green', 'quinacridone-rose', 'cadmium-yellow'])(
  'a tint of %s stays clean',
  async (id) => {
    const [deep, pale] = [await mixed(id, 'titanium-white'), await mixed(id, { preset: 'titanium-white', parts: 6 })];
    expect(pale.l).toBeGreaterThan(deep.l + 0.02);
    expect(pale.c).toBeGreaterThan(0.05);
    expect(hueGap(deep.h, pale.h)).toBeLessThan(20);
  },
);

test('blue and yellow make green, and complementaries a grey with some colour left', async () => {
  expect(hueGap((await mixed('phthalo-blue', { preset: 'lemon-yellow', parts: 4 })).h, 155)).toBeLessThan(30);
  for (const pair of [
    ['french-ultramarine', 'burnt-sienna'],
    ['viridian', 'alizarin-crimson'],
  ]) {
    const grey = await mixed(...pair, { preset: 'titanium-white', parts: 3 });
    expect(grey.c).toBeLessThan(0.06);
    expect(grey.c).toBeGreaterThan(0.003);
  }
});

test('smudging into bare canvas adds no hue', async () => {
  const smudge = line(20, 32, 90, 32, { brush: 'oil/flat', size: 40, mode: 'blend', color: '#f00' });
  const sheet = { ...FLAT, paper: { ...FLAT.paper, color: '#f4f4f4' } };
  const look = await paint([line(24, 4, 24, 60, { brush: 'oil/flat', size: 30, color: '#555' }), smudge], sheet);
  expect(look.inkAt(56, 32)).toBeGreaterThan(0.2);
  for (const x of [44, 56, 76]) expect(lch(look.rgbAt(x, 32)).c).toBeLessThan(0.01);
});

test('a paint defined by two colours gives both of them back', async () => {
  const own = { swatches: { masstone: '#7a1f2b', tint: '#dc9fb0', tintShare: 0.2, white: '#f8f8f8' } };
  const white = { color: '#f8f8f8', hiding: 1, parts: 4 };
  for (const [paints, wanted] of [
    [[own], '#7a1f2b'],
    [[own, white], '#dc9fb0'],
  ]) {
    expect(differenceCiede2000()(wanted, await mixed(...paints))).toBeLessThan(3);
  }
});

test('every named paint says where its figures come from', () => {
  const { paints } = listPresets();
  expect(paints.length).toBeGreaterThanOrEqual(24);
  for (const { source, swatches } of paints) expect(source).toMatch(swatches ? /measured/ : /Estimated/);
});
