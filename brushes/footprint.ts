// From a pose of the pen to the mark that the brush makes there.
import { clamp01, cos, hypot, lerp, RADIANS_PER_DEGREE, sin, smoothstep, TURN } from '../sim/base/math.ts';
import { noise } from '../sim/base/noise.ts';
import { hashUnit } from '../sim/base/random.ts';
import { TIP_SIDE } from '../sim/kernel/layout.ts';
import type { Dab } from '../sim/tools/dab.ts';
import type { BrushSettings } from './brush.ts';
import { readCurve } from './curve.ts';
import { hasBody, workAt } from './modes.ts';
import type { Pose } from './path.ts';
import { type Direction, direction } from './spline.ts';

// Thinner than this, a line would break up between cells; it gets fainter instead.
const THINNEST_RADIUS_PX = 0.6;
// A pen held for writing leans about this far, and should make the ordinary mark.
const UPRIGHT_DEGREES = 25;
const FLAT_DEGREES = 65;
// The paper bites this share of `ragged` out of an outline on average, so the outline starts that much wider.
const MEAN_BITE = 0.35;
// Hairs do not get finer or coarser without limit as the brush shrinks or grows.
const GRAIN_SPAN_PX = 110;

/** How a setting from -100 to 100 scales something at this pressure. */
const respond = (percent: number, pressed: number): number =>
  1 - (Math.abs(percent) / 100) * (percent >= 0 ? 1 - pressed : pressed);

export function turned([x, y]: Direction, radians: number): Direction {
  if (radians === 0) return [x, y];
  const [cosine, sine] = [cos(radians), sin(radians)];
  return [x * cosine - y * sine, x * sine + y * cosine];
}

function axisOf({ rotation, angle }: BrushSettings, pose: Pose, seed: number): Direction {
  const offset = angle * RADIANS_PER_DEGREE;
  if (rotation === 'path') return turned(pose.heading, offset);
  if (rotation === 'twist') return turned([1, 0], offset + pose.twist * RADIANS_PER_DEGREE);
  if (rotation === 'random') return turned([1, 0], offset + TURN * hashUnit(seed, Math.round(pose.travelledPx * 16)));
  const fallback = turned([1, 0], rotation === 'tilt' ? TURN * hashUnit(seed, 3) : 0);
  return turned((rotation === 'tilt' && direction(pose.tiltX, pose.tiltY)) || fallback, offset);
}

const pressedAt = (brush: BrushSettings, pose: Pose): number => readCurve(brush.pressureCurve, pose.pressure ?? 1);

export const radiusAt = (brush: BrushSettings, pose: Pose): number =>
  (brush.size / 2) * respond(brush.sizePressure, pressedAt(brush, pose));

/** A wet brush floods the paper's hollows. A dry one rides its peaks, the more so when it is quick or light. */
function reachOf(brush: BrushSettings, pose: Pose, pressed: number, water: number): number {
  const flooding = smoothstep(0.02, 0.55, water);
  const haste = 1 + 0.25 * Math.min(3, pose.speedPxPerMs) * (1.15 - pressed);
  const depth = (lerp(0.2, 0.46, pressed) + 1.9 * flooding * Math.sqrt(flooding)) / haste;
  return (depth + 0.2 * brush.grainStrength) * Math.max(1, 0.6 / (brush.paperTexture + 0.01));
}

/** Oil flows into the weave when there is much of it, or when it is thinned. */
const fullWetness = (brush: BrushSettings): number =>
  hasBody(brush) ? brush.load * (0.55 + 0.5 * brush.water) : brush.medium === 'wash' ? brush.water : 0.6;

export function footprint(brush: BrushSettings, pose: Pose, seed: number): Dab {
  const pressed = pressedAt(brush, pose);
  const wander = (stream: number, sizes: number): number =>
    brush.waver * noise(seed + stream, pose.travelledPx / (sizes * (brush.size + 12)), 0.4);
  const left = brush.length > 0 ? clamp01(1 - pose.travelledPx / brush.length) : 1;
  const lean = (smoothstep(UPRIGHT_DEGREES, FLAT_DEGREES, hypot(pose.tiltX, pose.tiltY)) * brush.tiltStretch) / 100;
  const wantedRadius = radiusAt(brush, pose) * (1 - 0.03 * brush.waver + 0.1 * wander(0, 1.1) + 0.04 * wander(1, 0.3));
  const radius = Math.max(THINNEST_RADIUS_PX, wantedRadius);
  const faintness = Math.min(1, wantedRadius / THINNEST_RADIUS_PX);
  const sidestep = 0.05 * radius * wander(2, 0.7);
  const grainStep = TIP_SIDE / Math.sqrt(GRAIN_SPAN_PX * (brush.size + 20) * 2);
  const grainStepAlong = (grainStep * 100) / brush.grainStretch;
  // A loaded brush lets go of most where it lands.
  const firstTouch = brush.waver * (0.6 / (1 + pose.travelledPx / (brush.size + 12)) - 0.2);
  const wetness = fullWetness(brush) * left;

  const dryBitePx = hasBody(brush) ? 3 + 0.14 * radius : lerp(13, 4.2, smoothstep(0.05, 0.5, wetness));
  const ragged = Math.min(0.45 * radius, brush.paperTexture * dryBitePx);
  const { painting, mixing } = workAt(brush, pose.pressure ?? 1);
  const bitePx = MEAN_BITE * ragged;

  return {
    x: pose.x - sidestep * pose.heading[1],
    y: pose.y + sidestep * pose.heading[0],
    axis: axisOf(brush, pose, seed),
    heading: pose.heading,
    radiusAlong: Math.max(THINNEST_RADIUS_PX, ((radius * brush.thickness) / 100) * (1 + lean)) + bitePx,
    radiusAcross: radius * (1 + 0.35 * lean) + bitePx,
    edgeWidth: 1 + brush.softness * radius,
    ragged,
    reach: reachOf(brush, pose, pressed, wetness) * Math.min(1, 8 * left),
    dose:
      respond(brush.flowPressure, pressed) * faintness * lerp(0.45, 1, left) * (1 + 0.25 * wander(3, 2.5) + firstTouch),
    grainStrength: 0.8 * brush.grainStrength,
    streaks: brush.streaks * (hasBody(brush) ? 1 - 0.75 * smoothstep(0.5, 1, brush.water) : 1),
    grainAlong: (TIP_SIDE * hashUnit(seed, 1) + pose.travelledPx * grainStepAlong) % TIP_SIDE,
    grainAcross: TIP_SIDE * hashUnit(seed, 2),
    grainStepAlong,
    grainStepAcross: grainStep,
    travelledPx: pose.travelledPx,
    pressed,
    painting: painting * Math.min(1, 30 * left),
    mixing,
  };
}
