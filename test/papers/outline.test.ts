import { expect, it } from 'vitest';
import { isWithinUnit, mean, read, recipeOf, surfaceOf } from './support.ts';

const recipe = recipeOf('cold-press');

it('cuts a straight sheet between whole pixels', () => {
  const { sheet } = read(surfaceOf(recipe, { width: 3, height: 2 }), -1, -1, 5);
  expect(sheet.join('')).toBe(['00000', '01110', '01110', '00000', '00000'].join(''));
});

it('gives a deckled sheet a feathery edge that wanders 4 to 20 px inside its bounds', () => {
  const side = 400;
  const { sheet } = read(surfaceOf(recipe, { width: side, height: side, deckledEdges: true }), 0, 0, side);
  const depthOf = (i: number): number =>
    Math.min(...[i % side, Math.floor(i / side)].flatMap((at) => [at, side - 1 - at]));
  expect(sheet.every((cover, i) => (depthOf(i) < 2 ? cover === 0 : depthOf(i) < 30 || cover === 1))).toBe(true);
  expect(sheet.filter((cover) => cover > 0.1 && cover < 0.9).length).toBeGreaterThan(4 * side);

  const insets = Array.from({ length: side - 60 }, (_, row) =>
    sheet.subarray((row + 30) * side).findIndex((cover) => cover > 0.4),
  );
  expect(Math.min(...insets)).toBeGreaterThanOrEqual(4);
  expect(Math.max(...insets)).toBeLessThanOrEqual(20);
  expect(new Set(insets).size).toBeGreaterThan(4);
});

it.each([1, 2, 8, 40])('leaves most of a deckled sheet %i px wide', (side) => {
  const { sheet } = read(surfaceOf(recipe, { width: side, height: side, deckledEdges: true }), 0, 0, side);
  expect(isWithinUnit(sheet)).toBe(true);
  expect(mean(sheet)).toBeGreaterThan(0.65);
});
