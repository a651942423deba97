import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listPresets } from '../../src/index.ts';
import { imbalance, lookAt, open, paint, stroke } from '../support/painting.ts';

const read = (name) => readFileSync(new URL(`../../../shared/data/strokes/${name}`, import.meta.url), 'utf8');

test('thirty seconds of a real pen paint a wash under every firm sample', async () => {
  const samples = read('painting30sec.dat')
    .trim()
    .split('\n')
    .map((row) => row.split(' ').map(Number));
  const painting = await open({ width: 900, height: 680, workers: 2, undoBudgetBytes: 0 });
  const blank = painting.readPixels();
  let live = null;
  for (const [seconds, x, y, pressure] of samples) {
    painting.step(Math.floor(seconds * 60) - painting.status.steps);
    if (pressure > 0) live ??= painting.beginStroke({ size: 30 });
    live?.add([x, y, pressure, seconds * 1000]);
    if (pressure > 0) continue;
    live?.end();
    live = null;
  }
  painting.run({ type: 'dry-layer' });
  const look = lookAt(painting.readPixels(), blank);
  expect(
    samples.filter(([, x, y, pressure]) => pressure > 0.1 && look.inkAt(Math.round(x), Math.round(y), 1) < 0.15),
  ).toEqual([]);
  expect(imbalance(painting.report().pigment)).toBeLessThan(1e-3);
});

const DEGENERATE = Object.entries(JSON.parse(read('perfect-freehand-inputs.json')))
  .filter(([, points]) => points.length > 0)
  .map(([name, given]) => {
    const pairs = given.map((point) => (Array.isArray(point) ? point : [point.x, point.y]));
    return [name, pairs.slice(0, 40).map(([x, y]) => [x - pairs[0][0] + 64, y - pairs[0][1] + 64])];
  });

test.each(DEGENERATE)('the degenerate stroke %s leaves a mark', async (_, points) => {
  expect((await paint([stroke(points)])).area()).toBeGreaterThan(20);
});

test.each(listPresets().brushes.map(({ id }) => id))('%s trips on no degenerate stroke', async (brush) => {
  const painting = await open({ undoBudgetBytes: 0 }, [
    { type: 'clone-source', at: [50, 50] },
    ...DEGENERATE.map(([, points]) => stroke(points, { brush, size: 20 })),
  ]);
  expect(imbalance(painting.report().pigment)).toBeLessThan(1e-3);
});
