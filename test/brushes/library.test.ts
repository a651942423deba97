import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BRUSH_PARTS, BRUSH_SETTINGS, listPresets, readBrush } from '../../src/index.ts';
import { DRY_NOW, imbalance, line, lookAt, open } from '../support/painting.ts';

const { brushes } = listPresets();

test('there are at least 48 presets, and each survives being written and read', () => {
  expect(brushes.length).toBeGreaterThanOrEqual(48);
  for (const { id, ...brush } of brushes) expect(readBrush(JSON.stringify(brush)), id).toEqual(brush);
});

test('every preset that paints makes a mark of its own, and a clear one at half pressure', async () => {
  const painting = await open({ width: 256, height: 96 });
  const blank = painting.readPixels();
  const hashes = new Set();
  const painters = brushes.filter(({ id, load, mode }) => !id.startsWith('tool/') && load > 0 && mode !== 'blend');
  for (const { id, size } of painters) {
    painting.run(line(20, 48, 236, 48, { brush: id, color: '#203060', size: Math.min(size, 60) }, 0.5));
    hashes.add(painting.report().stateHash);
    expect(lookAt(painting.readPixels(), blank).area(0.25), id).toBeGreaterThan(150);
    painting.run({ type: 'undo' });
  }
  expect(hashes.size).toBe(painters.length);
});

const unit = fc.integer({ min: 0, max: 100 }).map((percent) => percent / 100);

function arbitrary(field) {
  if (field.kind === 'boolean') return fc.boolean();
  if (field.kind === 'choice') return fc.constantFrom(...field.options);
  if (field.kind === 'curve')
    return fc.tuple(unit, unit, unit).map((outputs) => outputs.map((output, index) => [index / 2, output]));
  return fc.oneof(
    fc.constantFrom(field.min, field.max),
    unit.map((share) => Math.min(field.max, field.min + share * (field.max - field.min))),
  );
}

const rowsOf = (table, requiredKeys = []) =>
  fc.record(
    Object.fromEntries(
      Object.entries(table)
        .filter(([, { kind }]) => kind !== 'other')
        .map(([key, field]) => [key, arbitrary(field)]),
    ),
    { requiredKeys },
  );

const { from: _, ...DRIVE } = BRUSH_PARTS.drive;
const anyBrush = fc
  .tuple(
    rowsOf(BRUSH_SETTINGS, ['medium']),
    fc.array(
      fc.record({
        shape: rowsOf(BRUSH_PARTS.shape, ['source']),
        grain: rowsOf(BRUSH_PARTS.grain, ['source']),
        effect: arbitrary(BRUSH_PARTS.pair.effect),
      }),
      { minLength: 1, maxLength: 2 },
    ),
    fc.array(rowsOf(DRIVE, ['setting', 'by']), { maxLength: 3 }),
  )
  .map(([settings, tips, drives]) => ({ version: 1, name: 'Random', ...settings, tips, drives }));

const DEGENERATE = [
  [[30, 30]],
  [
    [30, 30, 0, 0],
    [30, 30, 1, 0],
    [30, 30, 0, 400],
  ],
  [
    [10, 10, 1, 0, 90, -90, 360],
    [50, 50, 1, 0],
    [10, 10, 0, 0],
    [50, 50.001, 0.5, 1],
  ],
  [
    [-90, 30],
    [150, 34],
  ],
];

test('any valid brush round-trips, and survives degenerate strokes with its ledger balanced', async () => {
  const painting = await open({ width: 64, height: 64 }, [
    line(10, 0, 10, 64, { size: 20 }),
    DRY_NOW,
    line(34, 0, 34, 64, { brush: 'oil/flat', size: 20 }),
    line(54, 0, 54, 64, { size: 16 }),
    { type: 'clone-source', at: [40, 30] },
  ]);
  const survives = fc.property(anyBrush, (written) => {
    const brush = readBrush(JSON.stringify(written));
    expect(readBrush(JSON.stringify(brush))).toEqual(brush);
    for (const points of DEGENERATE) painting.run({ type: 'stroke', brush, points });
    const { pigment, water } = painting.report();
    for (const _ of DEGENERATE) painting.run({ type: 'undo' });
    expect(imbalance(pigment)).toBeLessThan(2e-3);
    expect(imbalance(water)).toBeLessThan(2e-3);
  });
  fc.assert(survives, { seed: 5, numRuns: 70, endOnFailure: true });
});
