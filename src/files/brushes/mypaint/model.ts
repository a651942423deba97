// What a MyPaint brush's settings come to for a given state of the pen.
import { clamp } from '../../../../sim/base/math.ts';
import type { Points, Setting, Settings } from './myb.ts';

const DEFAULTS: Record<string, number> = {
  opaque: 1,
  opaque_linearize: 0.9,
  radius_logarithmic: 2,
  hardness: 0.8,
  dabs_per_actual_radius: 2,
  speed1_gamma: 4,
  speed2_gamma: 4,
  smudge_length: 0.5,
  stroke_duration_logarithmic: 4,
  elliptical_dab_ratio: 1,
  elliptical_dab_angle: 90,
};
const OPACITY_BY_PRESSURE: Setting = {
  base: 0,
  curves: new Map([
    [
      'pressure',
      [
        [0, 0],
        [1, 1],
      ],
    ],
  ]),
};
// MyPaint's speed is a logarithm, which is 0.5 at this speed and rises there by 0.015 for each px/s.
const PIVOT_PX_PER_SECOND = 45;
// Curves are drawn up to here. Beyond, they would be extrapolated to sizes that nobody chose.
const FASTEST_INPUT = 4;
// Lagging more than this, the custom input is a running mean, and chance no longer shows in it.
const AVERAGING_SLOWNESS = 1;

export interface Pen {
  readonly pressure: number;
  readonly speedPxPerSecond: number;
  /** From upright. */
  readonly tiltDegrees: number;
  readonly headingDegrees: number;
  readonly leanDegrees: number;
  readonly twistDegrees: number;
  /** MyPaint's "stroke" input, from 0 to 1. */
  readonly progress: number;
  readonly chance: number;
}

/** Straight between its points, and on past its ends. */
function readPoints(points: Points, input: number): number {
  if (points.length < 2) return 0;
  let next = 1;
  while (next < points.length - 1 && input > points[next][0]) next++;
  const [[fromX, fromY], [toX, toY]] = [points[next - 1], points[next]];
  return toX - fromX < 1e-9 ? fromY : fromY + ((toY - fromY) * (input - fromX)) / (toX - fromX);
}

export const radiusPxOf = (logarithm: number): number => clamp(Math.exp(logarithm), 0.2, 1000);

export class Model {
  constructor(readonly settings: Settings) {}

  base(name: string): number {
    return this.settings.get(name)?.base ?? DEFAULTS[name] ?? 0;
  }

  /** The inputs that make a difference to a setting. Files are full of flat curves. */
  inputsOf(name: string): string[] {
    return [...(this.settings.get(name)?.curves ?? [])]
      .filter(([, points]) => points.some(([, output]) => Math.abs(output - points[0][1]) > 0.005))
      .map(([input]) => input);
  }

  value(name: string, pen: Pen): number {
    const setting = this.settings.get(name) ?? (name === 'opaque_multiply' ? OPACITY_BY_PRESSURE : undefined);
    let sum = this.base(name);
    for (const [input, points] of setting?.curves ?? []) {
      if (input !== 'custom' || name !== 'custom_input') sum += readPoints(points, this.input(input, pen));
    }
    return clamp(sum, -1e6, 1e6);
  }

  private speed(name: string, pxPerSecond: number): number {
    const gamma = Math.exp(clamp(this.base(`${name}_gamma`), -8, 8));
    const pivot = gamma + PIVOT_PX_PER_SECOND;
    return Math.min(FASTEST_INPUT, 0.5 + 0.015 * pivot * Math.log((gamma + pxPerSecond) / pivot));
  }

  private input(name: string, pen: Pen): number {
    switch (name) {
      case 'pressure':
        return pen.pressure * Math.exp(clamp(this.base('pressure_gain_log'), -2, 2));
      case 'speed1':
      case 'speed2':
        return this.speed(name, pen.speedPxPerSecond);
      case 'random':
        return pen.chance;
      case 'stroke':
        return pen.progress;
      case 'direction':
        return pen.headingDegrees % 180;
      case 'direction_angle':
        return pen.headingDegrees;
      case 'tilt_declination':
        return 90 - pen.tiltDegrees;
      case 'tilt_ascension':
        return pen.leanDegrees;
      case 'barrel_rotation':
        return pen.twistDegrees;
      case 'brush_radius':
        return this.base('radius_logarithmic');
      case 'custom': {
        const isAveraged = this.base('custom_input_slowness') > AVERAGING_SLOWNESS;
        return this.value('custom_input', isAveraged ? { ...pen, chance: 0.5 } : pen);
      }
      default:
        return /^(grid|surface)map_/.test(name) ? 128 : 0;
    }
  }
}
