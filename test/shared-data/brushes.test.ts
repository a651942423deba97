import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importBrushes } from '../../src/index.ts';
import { line, lookAt, open, stroke } from '../support/painting.ts';

const read = (name) => readFileSync(join(import.meta.dirname, '../../../shared/data', name));
const manifest = JSON.parse(read('manifest.json'));
const FILES = manifest.filter(({ file }) => /\.(abr|gbr|gih|myb)$/.test(file));
const POINTS = [
  [16, 64, 0.3, 0],
  [64, 60, 0.7, 200],
  [112, 64, 0.5, 400],
];

/** How many pixels one stroke changes. A brush that lays no paint is given stripes to work on. */
async function changedBy(brush) {
  const stripes = [40, 64, 88].map((x) => line(x, 0, x, 128, { brush: 'pastel/soft', size: 14, color: '#000' }));
  const painting = await open({ undoBudgetBytes: 0 }, brush.medium === 'dry' ? [] : stripes);
  const before = structuredClone(painting.readPixels());
  painting.run(stroke(POINTS, { brush, color: '#000' }));
  const after = painting.readPixels();
  return lookAt(after, before).area(0.03) + lookAt(before, after).area(0.03);
}

test.each(FILES)('$file imports whole, and each brush makes a mark', async ({ file, facts }) => {
  const { brushes } = await importBrushes(read(file), file);
  expect(brushes).toHaveLength(facts.presets ?? 1);
  if (facts.name) expect(brushes[0].name).toBe(facts.name);
  if (facts.size) expect(brushes[0].size).toBe(Math.max(...facts.size.split('x').map(Number)));
  for (const brush of brushes) expect(await changedBy(brush), brush.name).toBeGreaterThan(20);
});

test.each(['simple', 'special', 'tilt'])("%s.abr agrees with another reader's names and sizes", async (name) => {
  const expected = JSON.parse(read(`abr/${name}.expected.json`)).brushes;
  const { brushes } = await importBrushes(read(`abr/${name}.abr`), name);
  expect(brushes).toMatchObject(expected.map(({ name, shape }) => ({ name, size: shape.size })));
});
