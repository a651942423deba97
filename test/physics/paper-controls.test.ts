import { expect, test } from 'vitest';
import { DRY, DRY_NOW, deviation, line, mean, paint, range, tilt, touch, WET, wait } from '../support/painting.ts';

const wash = line(44, 64, 84, 64, { size: 76 });
const drip = [tilt(70), line(24, 22, 40, 22, { size: 40, water: 1 }), wait(5)];
const TALL = { width: 64, height: 448 };

const mottle = (look) => deviation(look.inks(64, 64, 18)) / look.inkAt(64, 64, 18);
const roughness = (values) => mean(values.slice(1).map((value, index) => Math.abs(value - values[index])));
const rim = (look) => mean(range(50, 78).map((x) => Math.max(...look.column(x)))) / look.inkAt(64, 64, 12);
// A few grains on a plain ground skew the wash towards dark; a crowded mottle is as often light.
const crowding = (look, inks = look.inks(64, 64, 22), centre = mean(inks)) =>
  -mean(inks.map((ink) => (ink - centre) ** 3)) / deviation(inks) ** 3;
const widestMark = (row) =>
  Math.max(
    ...row
      .map((ink) => (ink > 0.1 ? '#' : ' '))
      .join('')
      .split(' ')
      .map((run) => run.length),
  );
const ring = (look, radius) =>
  range(0, 120).map((i) => look.ink(64 + radius * Math.cos(i / 19), 64 + radius * Math.sin(i / 19)));

// Each control, its settings from low to high, what to paint, and a measure that has to rise with it.
const CONTROLS = [
  ['absorbency', [3, 6, 10], [touch(64, 64, { size: 24, water: 1 }), DRY], (look) => look.area()],
  ['rewet', [0, 4, 10], [line(20, 64, 108, 64, { size: 20, load: 0.8 }), DRY_NOW, WET, DRY], (look) => look.area(0.03)],
  [
    'textureInfluence',
    [0, 3, 7],
    [WET, touch(64, 64, { size: 36, load: 0.8 }), DRY],
    (look) => roughness(ring(look, 22)) / mean(ring(look, 22)),
    { granulation: 0 },
  ],
  ['edgeDarkening', [0, 4, 10], [wash, DRY], rim],
  ['diffusion', [0, 4, 10], [WET, touch(64, 64, { size: 24, load: 0.8 }), DRY], (look) => look.area()],
  ['dryingTime', [5, 10, 20], [wash, DRY], (look) => look.painting.status.steps],
  [
    'dripSize',
    [0, 4, 10],
    drip,
    (look) => mean(range(56, 76).map((y) => widestMark(look.row(y)))),
    { dryingTime: 45 },
    TALL,
  ],
  [
    'dripLength',
    [1, 4, 8],
    drip,
    (look) => range(0, 448).findLast((y) => Math.max(...look.row(y)) > 0.05),
    { dryingTime: 45 },
    TALL,
  ],
  ['granulation', [0, 5, 10], [wash, DRY], mottle],
  ['granulationDensity', [0, 3, 8], [wash, DRY], crowding, { granulation: 10 }],
  ['textureOnPaper', [0, 5, 10], [], (look) => deviation(look.greens(64, 64, 18))],
  ['textureOnPaint', [0, 5, 10], [wash, DRY_NOW], (look) => roughness(look.greens(64, 64, 18))],
  ['tooth', [1, 5, 10], [line(20, 64, 108, 64, { size: 76, water: 0.05 }), DRY_NOW], (look) => -look.area()],
  ['textureScale', [50, 100, 300], [], (look) => -roughness(look.greens(64, 64, 30))],
];

test.each(CONTROLS.map(([name, ...rest]) => [name, rest]))(
  '%s moves its effect one way only',
  async (name, [settings, commands, measure, paper, sheet]) => {
    const effects = [];
    for (const setting of settings)
      effects.push(measure(await paint(commands, { ...sheet, paper: { dryingTime: 16, ...paper, [name]: setting } })));
    expect(effects[1], `${effects}`).toBeGreaterThan(effects[0]);
    expect(effects[2], `${effects}`).toBeGreaterThan(effects[1]);
  },
);

test('each granulation pattern makes a different grain', async () => {
  const pictures = new Set();
  for (const granulationPattern of ['hollows', 'specks', 'clumps', 'fibres']) {
    pictures.add(
      `${(await paint([wash, wait(3)], { paper: { granulationPattern, granulation: 10 } })).greens(64, 64, 8)}`,
    );
  }
  expect(pictures.size).toBe(4);
});

test('a change of paper acts on paint that is still wet', async () => {
  const change = (edgeDarkening) => ({ type: 'paper', paper: { edgeDarkening, dryingTime: 16 } });
  const [none, full] = [await paint([wash, change(0), DRY]), await paint([wash, change(10), DRY])];
  expect(rim(full)).toBeGreaterThan(1.25 * rim(none));
});
