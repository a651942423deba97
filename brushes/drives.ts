// Any number among a brush's settings can follow the pen, through a curve.
import {
  choice,
  type Field,
  list,
  type NumberField,
  number,
  optional,
  overrides,
  parseTable,
  type Values,
} from '../sim/base/fields.ts';
import { bearingOf, clamp01, hypot, lerp } from '../sim/base/math.ts';
import { hashUnit } from '../sim/base/random.ts';
import { tableSchema } from '../sim/base/schema.ts';
import { curve, readCurve, STRAIGHT } from './curve.ts';
import type { Pose } from './path.ts';
import { DIALS, type Dials } from './settings/all.ts';

const MOST_DRIVES = 16;
const FAST_PX_PER_MS = 3;
const FLAT_DEGREES = 70;

type Numeric = { [Key in keyof Dials]: Dials[Key] extends number ? Key : never }[keyof Dials];

const NUMERIC = Object.keys(DIALS).filter((key) => DIALS[key as Numeric].kind === 'number') as Numeric[];

export const DRIVE = {
  setting: choice('The setting to drive. At the top of the curve it has its own value.', NUMERIC),
  by: choice('What drives it. Speed is full at 3000 px/s, tilt at 70 degrees; direction and twist go once round.', [
    'pressure',
    'speed',
    'tilt',
    'direction',
    'twist',
    'distance',
    'chance',
  ]),
  curve: curve('From that input to the setting.', STRAIGHT),
  from: optional(
    number('Its value at the bottom of the curve. Left out, it is 0, or the least allowed.', {
      min: -20000,
      max: 20000,
    }),
  ),
  span: number('The distance at which that input is full.', { min: 1, max: 20000, default: 500, unit: 'px' }),
};

export type Drive = Values<typeof DRIVE>;

function parseDrive(value: unknown, path: string): Drive {
  const drive = parseTable(DRIVE, value, path);
  if (drive.from !== undefined) DIALS[drive.setting].parse(drive.from, `${path}.from`);
  return drive;
}

export const drivesField: Field<Drive[]> & { default: Drive[] } = {
  ...list(
    'Settings that follow the pen.',
    { parse: parseDrive, schema: () => tableSchema(overrides(DRIVE)) },
    0,
    MOST_DRIVES,
  ),
  allowed: `a list of up to ${MOST_DRIVES} drives`,
  default: [],
};

/** Each from 0 to 1. */
export const INPUTS: Record<Drive['by'], (pose: Pose, spanPx: number, seed: number) => number> = {
  pressure: ({ pressure }) => pressure ?? 1,
  speed: ({ speedPxPerMs }) => clamp01(speedPxPerMs / FAST_PX_PER_MS),
  tilt: ({ tiltX, tiltY }) => clamp01(hypot(tiltX, tiltY) / FLAT_DEGREES),
  direction: ({ heading }) => bearingOf(...heading),
  twist: ({ twist }) => ((twist + 360) % 360) / 360,
  distance: ({ travelledPx }, spanPx) => clamp01(travelledPx / spanPx),
  chance: ({ travelledPx }, _, seed) => hashUnit(seed, Math.round(travelledPx * 16)),
};

/** Without drives this is the brush itself. Several drives on one setting each scale what the last left. */
export function dialsAt(brush: Dials & { drives: readonly Drive[] }, pose: Pose, seed: number): Dials {
  if (brush.drives.length === 0) return brush;
  const dials = { ...brush };
  brush.drives.forEach(({ setting, by, curve: points, from, span }, index) => {
    const floor = from ?? Math.max(0, (DIALS[setting] as NumberField).min);
    dials[setting] = lerp(floor, dials[setting], readCurve(points, INPUTS[by](pose, span, seed + 100 + index)));
  });
  return dials;
}
