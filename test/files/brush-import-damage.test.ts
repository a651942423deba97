import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError, importBrushes } from '../../src/index.ts';
import {
  abr,
  CORNER,
  gbr,
  gih,
  join,
  LEGACY_MYB,
  myb,
  oldAbr,
  picture,
  round,
  sampled,
  u16,
  u32,
} from './brush-import-fixtures.ts';

const SEEDED = { seed: 5, numRuns: 400 };
const LONGEST_MS = 2000;
const VARYING = { bVTy: 1, jitter: 50, fStp: 20, Mnm: 10 };
const BUSY = {
  ...Object.fromEntries(['useTipDynamics', 'useScatter', 'useTexture', 'usePaintDynamics'].map((key) => [key, true])),
  ...Object.fromEntries(['szVr', 'roundnessDynamics', 'scatterDynamics', 'prVr', 'opVr'].map((key) => [key, VARYING])),
  Txtr: { Idnt: 'p' },
  dualBrush: { useDualBrush: true, Brsh: sampled('', 't').Brsh },
};
const ASSETS = { tips: { t: CORNER }, patterns: { p: CORNER }, packed: true };
const FILES = {
  'new.abr': abr({ ...ASSETS, presets: [sampled('A', 't', {}, BUSY), round('B')] }),
  'old.abr': oldAbr(2, { packed: true, bits: 16 }),
  'tip.gbr': gbr(CORNER),
  'hose.gih': gih(4, 'dim:2 rank0:2 sel0:angular rank1:2 sel1:random'),
  'json.myb': myb({
    radius_logarithmic: [
      1,
      {
        pressure: [
          [0, 0],
          [1, 2],
        ],
      },
    ],
    smudge: 0.5,
  }),
  'text.myb': join(LEGACY_MYB),
};

async function expectBrushesOrRefusal(bytes, name) {
  const start = performance.now();
  const result = await importBrushes(bytes, name).catch((error) => error);
  expect(performance.now() - start).toBeLessThan(LONGEST_MS);
  if (!(result instanceof Error)) return expect(result.brushes.length).toBeGreaterThan(0);
  expect(result).toBeInstanceOf(InputError);
  expect(result.message).toMatch(/^.{10,600}$/);
}

const patched = (bytes, at, patch) => join(bytes.subarray(0, at), patch, bytes.subarray(at + patch.length));

test.each(Object.entries(FILES))('%s with bytes overwritten is imported or refused in one line', (name, bytes) => {
  const patch = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 2 }),
    fc.constantFrom(0, 9999, 0x7fffffff, 0xffffffff, 0x7ff80000).map(u32),
  );
  const patches = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), patch), { minLength: 1, maxLength: 3 });
  const damaged = patches.map((all) => all.reduce((file, [at, each]) => patched(file, at, each), bytes));
  return fc.assert(
    fc.asyncProperty(damaged, (file) => expectBrushesOrRefusal(file, name).then(() => true)),
    SEEDED,
  );
});

test.each(['old.abr', 'tip.gbr', 'hose.gih', 'json.myb'])('%s is refused wherever it is cut', async (name) => {
  for (let length = 0; length < FILES[name].length; length++)
    await expect(importBrushes(FILES[name].subarray(0, length), name)).rejects.toThrow(InputError);
});

test('a sectioned file cut within its presets is refused', async () => {
  const bytes = FILES['new.abr'];
  for (let length = bytes.indexOf('8BIMdesc') + 1; length < bytes.length - 3; length += 7)
    await expect(importBrushes(bytes.subarray(0, length), 'new.abr')).rejects.toThrow('cut short');
});

const real = fc.oneof(fc.integer({ min: -3, max: 10 }), fc.double({ min: -1e6, max: 1e6, noNaN: true }));
const someOf = (names, value) =>
  fc.dictionary(fc.constantFrom(...names.split(' ')), value, { size: 'max', maxKeys: 8 });

test('any MyPaint settings give a valid brush', () => {
  const points = fc.array(fc.tuple(real, real), { maxLength: 4 }).map((all) => all.sort(([a], [b]) => a - b));
  const inputs = someOf('pressure speed1 random stroke direction tilt_declination custom constructor', points);
  const names =
    'opaque opaque_multiply opaque_linearize radius_logarithmic hardness dabs_per_actual_radius dabs_per_second smudge eraser offset_by_random radius_by_random elliptical_dab_ratio elliptical_dab_angle custom_input stroke_holdtime stroke_duration_logarithmic slow_tracking constructor';
  return fc.assert(
    fc.asyncProperty(someOf(names, fc.tuple(real, inputs)), async (settings) => {
      expect((await importBrushes(myb(settings), 'a.myb')).brushes).toHaveLength(1);
    }),
    SEEDED,
  );
});

test('any Photoshop settings give a valid brush', () => {
  const kind = fc.constantFrom('computedBrush', 'sampledBrush', 'dBrush', 'dTips');
  const tip = someOf('Dmtr Hrdn Angl Rndn Spcn Shp Dnst dtipsType', real);
  const numbers = someOf(
    'Cnt minimumDiameter minimumRoundness tiltScale textureScale textureDepth textureContrast',
    real,
  );
  const varying = someOf(
    'szVr angleDynamics scatterDynamics prVr opVr toolOptions',
    someOf('bVTy jitter fStp Mnm flow Opct', real),
  );
  return fc.assert(
    fc.asyncProperty(kind, tip, numbers, varying, async (kind, tip, numbers, varying) => {
      const presets = [sampled('A', 't', { kind, ...tip }, { ...BUSY, ...numbers, ...varying })];
      expect((await importBrushes(abr({ ...ASSETS, presets }), 'a.abr')).brushes).toHaveLength(1);
    }),
    SEEDED,
  );
});

const nested = (depth) => (depth === 0 ? {} : { next: nested(depth - 1) });

test.each([
  ['a.abr', join(), 'the file is empty'],
  ['a.png', join('\x89PNG and so on'), 'expected a brush file'],
  ['a.abr', join('PK\x03\x04'), 'ZIP archive'],
  ['a.abr', join(u16(12), u16(1)), 'expected version 1, 2 or 6 to 10, received 12'],
  ['a.abr', abr({}), 'no brushes'],
  ['a.abr', abr({ presets: [nested(99)] }), 'depth of nesting'],
  ['a.abr', abr({ tips: { t: CORNER }, bits: 32 }), 'tip 1: expected a depth of 8 or 16 bits, received 32'],
  ['a.gbr', patched(gbr(CORNER), 8, u32(2 ** 31)), 'a width in px from 1 to 10000, received 2147483648'],
  [
    'a.gbr',
    patched(gbr(CORNER), 8, join(u32(9000), u32(9000))),
    'expected 81000000 bytes for 9000 by 9000 px, found 144',
  ],
  ['a.gbr', gbr(picture(4, 4, () => 0)), 'blank'],
  ['a.gih', join('Hose\n999999\n', gbr(CORNER)), 'line 2: expected a number of cells from 1 to 5000'],
  ['a.gih', join('Hose\n2\n', gbr(CORNER)), 'cell 2 of 2 is cut short'],
  ['a.myb', myb({ opaque: 'much' }), 'settings.opaque.base_value: expected a number'],
  ['a.myb', join(LEGACY_MYB.replace('opaque 1.0', 'opaque 1,0')), 'line 3: expected a number'],
  ['a.myb', join(LEGACY_MYB.slice(0, -4)), 'line 6: expected an input and its pairs'],
  ['a.myb', join('# nothing here'), 'expected a MyPaint brush'],
])('%s, case %#, is refused with its cause', (name, bytes, cause) =>
  expect(importBrushes(bytes, name)).rejects.toThrow(cause),
);
