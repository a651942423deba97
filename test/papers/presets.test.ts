import { describe, expect, it } from 'vitest';
import {
  correlation,
  deviation,
  isWithinUnit,
  mean,
  overlapMismatches,
  PRESET_IDS,
  read,
  recipeOf,
  surfaceOf,
} from './support.ts';

it('has at least thirteen papers', () => {
  expect(PRESET_IDS.length).toBeGreaterThanOrEqual(13);
});

describe.each(PRESET_IDS)('%s', (id) => {
  const recipe = recipeOf(id);

  it.each([25, 100, 400])('is normalised and has fibres at %i percent', (textureScale) => {
    const { relief, tone, fibre } = read(surfaceOf(recipe, { textureScale }), 0, 0, 160, (3.1 * textureScale) / 100);
    expect(Math.abs(mean(relief) - 0.5)).toBeLessThan(0.025);
    expect(Math.abs(deviation(relief) - 0.16)).toBeLessThan(0.025);
    expect(Math.abs(mean(tone))).toBeLessThan(0.01);
    expect(mean(fibre)).toBeGreaterThan(0.18);
    expect(mean(fibre)).toBeLessThan(0.4);
    expect(isWithinUnit(relief) && isWithinUnit(fibre)).toBe(true);
  });

  it.each([25, 100, 400])('agrees bit for bit where regions overlap at %i percent', (textureScale) => {
    const surface = surfaceOf(recipe, { textureScale, deckledEdges: true });
    expect(overlapMismatches(surface, -13, -9)).toBe(0);
    expect(overlapMismatches(surface, 2047, 1023)).toBe(0);
    expect(overlapMismatches(surface, 3971, 511, 3)).toBe(0);
  });

  it('gives finer samples of the same paper at a smaller pitch', () => {
    const surface = surfaceOf(recipe);
    const fine = read(surface, 100, 200, 64, 0.5).relief;
    expect(fine.filter((_, i) => i % 2 === 0 && (i >> 6) % 2 === 0)).toEqual(read(surface, 100, 200, 32).relief);
  });

  it('depends on the seed and on nothing else', () => {
    const reliefOf = (seed: number): Float32Array => read(surfaceOf(recipe, { seed }), 0, 0, 96).relief;
    expect(reliefOf(1)).toEqual(reliefOf(1));
    expect(correlation(reliefOf(1), reliefOf(2))).toBeLessThan(0.8);
  });

  it('does not repeat at the usual tile sizes', () => {
    const surface = surfaceOf(recipe);
    const here = read(surface, 0, 0, 96).relief;
    // Cloth resembles itself wherever its threads fall in step; a true repeat would give 1.
    for (const shift of [64, 128, 256, 512, 1024, 2048, 4096]) {
      expect(correlation(here, read(surface, shift, 0, 96).relief)).toBeLessThan(0.8);
      expect(correlation(here, read(surface, 0, shift, 96).relief)).toBeLessThan(0.8);
    }
  });
});

describe('cold-press', () => {
  const recipe = recipeOf('cold-press');

  it('is unrelated to itself at every shift beyond a few hills', () => {
    const surface = surfaceOf(recipe);
    const here = read(surface, 0, 0, 66).relief;
    for (let shift = 20; shift < 300; shift++) {
      expect(correlation(here, read(surface, shift, 0, 66).relief)).toBeLessThan(0.35);
    }
  });

  it('is the same paper, enlarged, at twice the texture scale', () => {
    const enlarged = read(surfaceOf(recipe, { textureScale: 200 }), 0, 0, 96, 2).relief;
    expect(correlation(enlarged, read(surfaceOf(recipe), 0, 0, 96).relief)).toBeGreaterThan(0.98);
  });

  it('stays smooth from pixel to pixel at the smallest scale', () => {
    const surface = surfaceOf(recipe, { textureScale: 25 });
    expect(correlation(read(surface, 0, 0, 96).relief, read(surface, 1, 0, 96).relief)).toBeGreaterThan(0.4);
  });
});
