import { custom, type Field, list, number } from '../sim/base/fields.ts';
import { refuse } from '../sim/base/input-error.ts';
import { clamp, hypot } from '../sim/base/math.ts';
import { position } from '../sim/base/points.ts';

/** Px from the top left, ms from the stroke's start, and angles in degrees. A mouse gives `null` for pressure. */
export type PenPoint = readonly [
  x: number,
  y: number,
  pressure?: number | null,
  ms?: number | null,
  tiltX?: number | null,
  tiltY?: number | null,
  twist?: number | null,
];

export interface PenSample {
  readonly x: number;
  readonly y: number;
  /** Missing pressure is its own value, not a guess: the brush supplies one, and a taper. */
  readonly pressure: number | undefined;
  readonly ms: number;
  readonly tiltX: number;
  readonly tiltY: number;
  readonly twist: number;
}

export const LONGEST_STROKE_MS = 3_600_000;
const MAX_POINTS = 100_000;
const MAX_LENGTH_PX = 1_000_000;
// An unhurried hand.
const UNTIMED_PX_PER_MS = 0.6;

const POSITION = position('');
const TILT = number('', { min: -90, max: 90, unit: 'degrees of tilt' });
const COLUMNS = [
  POSITION,
  POSITION,
  number('', { min: 0, max: 1, unit: 'pressure' }),
  number('', { min: 0, max: LONGEST_STROKE_MS, unit: 'ms' }),
  TILT,
  TILT,
  number('', { min: -360, max: 360, unit: 'degrees of twist' }),
];
const POINT_FORM = '[x, y, pressure, ms, tiltX, tiltY, twist], all optional after y';

export function parsePoint(value: unknown, path: string): PenPoint {
  if (!Array.isArray(value) || value.length < 2 || value.length > COLUMNS.length) refuse(path, POINT_FORM, value);
  const parseColumn = (entry: unknown, index: number): number | null =>
    index >= 2 && entry == null ? null : COLUMNS[index].parse(entry, `${path}[${index}]`);
  return Array.from(value, parseColumn) as unknown as PenPoint;
}

function parsePoints(value: unknown, path: string): PenPoint[] {
  const points = list('', { parse: parsePoint }, 1, MAX_POINTS).parse(value, path);
  let lengthPx = 0;
  let latestMs = 0;
  points.forEach(([x, y, , ms], index) => {
    if (index > 0) lengthPx += hypot(x - points[index - 1][0], y - points[index - 1][1]);
    if (ms != null && ms < latestMs) refuse(`${path}[${index}][3]`, `a time of ${latestMs} ms or later`, ms);
    latestMs = ms ?? latestMs;
  });
  if (lengthPx > MAX_LENGTH_PX) refuse(path, `a path of at most ${MAX_LENGTH_PX} px`, Math.round(lengthPx));
  return points;
}

export const pointsField: Field<readonly PenPoint[]> = custom(
  'The path of the pen.',
  `a list of 1 to ${MAX_POINTS} points, each ${POINT_FORM}`,
  parsePoints,
  () => ({
    type: 'array',
    minItems: 1,
    items: { type: 'array', minItems: 2, maxItems: COLUMNS.length, items: { type: ['number', 'null'] } },
  }),
);

/** Fills in what a point leaves out, from the sample before it. */
export function toSample([x, y, pressure, ms, tiltX, tiltY, twist]: PenPoint, previous?: PenSample): PenSample {
  const untimedMs = previous ? previous.ms + hypot(x - previous.x, y - previous.y) / UNTIMED_PX_PER_MS : 0;
  return {
    x,
    y,
    pressure: pressure ?? previous?.pressure,
    ms: Math.max(ms ?? untimedMs, previous?.ms ?? 0),
    tiltX: tiltX ?? previous?.tiltX ?? 0,
    tiltY: tiltY ?? previous?.tiltY ?? 0,
    twist: twist ?? previous?.twist ?? 0,
  };
}

/** A sample that was worked out can lie beyond what a point may hold, and so could not be recorded. */
export function withinLimits(sample: PenSample): PenSample {
  const [x, y] = [sample.x, sample.y].map((px) => clamp(px, POSITION.min, POSITION.max));
  return { ...sample, x, y, ms: Math.min(sample.ms, LONGEST_STROKE_MS), twist: sample.twist % 360 };
}
