import { onTestFinished } from 'vitest';
import { createPainting } from '../../src/index.ts';

export const DRY = { type: 'wait', until: 'dry' };
export const DAMP = { type: 'wait', until: 'damp' };
export const DRY_NOW = { type: 'dry-layer' };
export const WET = { type: 'wet-layer' };

export const wait = (seconds) => ({ type: 'wait', seconds });
export const tilt = (angle, direction = 90) => ({ type: 'tilt', angle, direction });
export const stroke = (points, options = {}) => ({ type: 'stroke', points, ...options });
export const line = (x0, y0, x1, y1, options = {}, pressure = 0.8) =>
  stroke(
    [
      [x0, y0, pressure, 0],
      [x1, y1, pressure, 200],
    ],
    options,
  );
export const touch = (x, y, options = {}) =>
  stroke(
    [
      [x, y, 0.8, 0],
      [x, y, 0.8, 100],
    ],
    options,
  );

export const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const deviation = (values, centre = mean(values)) =>
  Math.sqrt(mean(values.map((value) => (value - centre) ** 2)));

/** A small painting that lasts until the test ends. */
export async function open(options = {}, commands = []) {
  const painting = await createPainting({ width: 128, height: 128, workers: 1, ...options });
  onTestFinished(() => painting.dispose());
  for (const command of commands) painting.run(command);
  return painting;
}

const toLinear = (byte) => (byte <= 10 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4) + 0.004;

/** Measures a painting from its picture alone. `ink` is the optical density that paint adds to the bare sheet. */
export function lookAt(picture, blank) {
  const { width, height } = picture;
  const byte = ({ rgba }, x, y, channel) => rgba[(Math.round(y) * width + Math.round(x)) * 4 + channel];
  const ink = (x, y) =>
    mean([0, 1, 2].map((c) => Math.log(toLinear(byte(blank, x, y, c)) / toLinear(byte(picture, x, y, c)))));
  const box = (sample, x, y, reach) =>
    range(y - reach, y + reach + 1).flatMap((j) => range(x - reach, x + reach + 1).map((i) => sample(i, j)));
  return {
    ink,
    inks: (x, y, reach) => box(ink, x, y, reach),
    inkAt: (x, y, reach = 4) => mean(box(ink, x, y, reach)),
    rgbAt: (x, y, reach = 4) => [0, 1, 2].map((c) => mean(box((i, j) => byte(picture, i, j, c), x, y, reach))),
    greens: (x, y, reach) => box((i, j) => byte(picture, i, j, 1), x, y, reach),
    row: (y) => range(0, width).map((x) => ink(x, y)),
    column: (x) => range(0, height).map((y) => ink(x, y)),
    /** How many pixels carry more ink than this. */
    area: (level = 0.08) =>
      range(0, height).reduce((sum, y) => sum + range(0, width).filter((x) => ink(x, y) > level).length, 0),
  };
}

export async function paint(commands, options = {}) {
  const painting = await open(options);
  const blank = painting.readPixels();
  for (const command of commands) painting.run(command);
  return { ...lookAt(painting.readPixels(), blank), painting };
}

/** The share of what was added that is neither on the sheet nor counted as gone. */
export const imbalance = ({ added, removed, onSheet }) => Math.abs(added - removed - onSheet) / Math.max(1, added);

/** The largest difference between two pictures, in alpha and in colour weighted by alpha. */
export function worstDifference({ rgba: a }, { rgba: b }) {
  let worst = 0;
  for (let at = 0; at < a.length; at++)
    worst = Math.max(worst, Math.abs(a[at] - b[at]) * (at % 4 === 3 ? 1 : a[at | 3] / 255));
  return worst;
}

export const pixelAt = (painting, x, y) => [...painting.readPixels({ x, y, width: 1, height: 1 }).rgba];

export const pictureOf = (width, height, colorAt) => ({
  width,
  height,
  rgba: Uint8ClampedArray.from(
    range(0, width * height).flatMap((pixel) => colorAt(pixel % width, Math.floor(pixel / width))),
  ),
});

export const place = (picture, options = {}) => ({ type: 'place', picture, ...options });
export const setLayer = (settings) => ({ type: 'set-layer', ...settings });
export const ADD_LAYER = { type: 'add-layer' };
export const UNDO = { type: 'undo' };
