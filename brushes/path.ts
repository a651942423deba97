import { lerp } from '../sim/base/math.ts';
import type { PenSample } from './pen.ts';
import {
  type Arc,
  chord,
  type Direction,
  direction,
  distanceBetween,
  isCorner,
  mirrored,
  sampleArc,
  tangentThrough,
} from './spline.ts';

/** Where the brush is and how it is moving. */
export interface Pose extends PenSample {
  readonly heading: Direction;
  readonly travelledPx: number;
  readonly speedPxPerMs: number;
  /** How many dabs came before it. */
  readonly ordinal?: number;
}

// Long enough to even out the timing jitter of a pen, short enough to feel a flick.
const SPEED_MEMORY_MS = 40;

/**
 * Joins pen samples into a smooth path as they come. Each new sample's direction is foretold from the curve so far,
 * so the paint reaches the pen at once instead of one sample later.
 */
export class Path {
  private before: PenSample | undefined;
  private tangent: Direction | undefined;
  private tip: Pose;

  /** The heading trails the pen by `lagPx`, as bristles do. That also hides the staircase of a mouse. */
  constructor(
    first: PenSample,
    private readonly lagPx: number,
  ) {
    this.tip = { ...first, heading: [1, 0], travelledPx: 0, speedPxPerMs: 0 };
  }

  get end(): Pose {
    return this.tip;
  }

  /** Poses at most `stepPx` apart, up to the new sample. */
  extend(to: PenSample, stepPx: number): Pose[] {
    const from = this.tip;
    const lengthPx = distanceBetween(from, to);
    const elapsedMs = to.ms - from.ms;
    const speedPxPerMs = (from.speedPxPerMs * SPEED_MEMORY_MS + lengthPx) / (SPEED_MEMORY_MS + elapsedMs);
    const line = chord(from, to);
    if (!line) {
      this.tip = { ...from, ...to, speedPxPerMs };
      return [this.tip];
    }

    const arc = this.arcTo(to, line);
    const pieces = Math.ceil(lengthPx / stepPx);
    if (from.travelledPx === 0) this.tip = { ...from, heading: line };
    return Array.from({ length: pieces }, (_, index) => {
      const t = (index + 1) / pieces;
      return this.moveTo(t < 1 ? sampleArc(arc, t) : to, lerp(from.speedPxPerMs, speedPxPerMs, t));
    });
  }

  private arcTo(to: PenSample, line: Direction): Arc {
    const from = this.tip;
    const through = this.before && tangentThrough(this.before, from, to);
    const leaving = this.tangent && through && !isCorner(this.tangent, line) ? this.tangent : line;
    this.tangent = mirrored(through ?? line, line);
    this.before = from;
    return { from, to, leaving, arriving: this.tangent };
  }

  private moveTo(sample: PenSample, speedPxPerMs: number): Pose {
    const { x, y, heading, travelledPx } = this.tip;
    const movedPx = distanceBetween(this.tip, sample);
    // A brush that doubles back flips over; it does not swing round.
    const isReversing = heading[0] * (sample.x - x) + heading[1] * (sample.y - y) < -0.5 * movedPx;
    const lagPx = Math.min(this.lagPx, travelledPx) * (isReversing ? -1 : 1);
    const turned = direction(heading[0] * lagPx + sample.x - x, heading[1] * lagPx + sample.y - y);
    // Spelt out, because this runs for every fraction of a px and a spread is ten times slower.
    const { pressure, ms, tiltX, tiltY, twist } = sample;
    this.tip = {
      x: sample.x,
      y: sample.y,
      pressure,
      ms,
      tiltX,
      tiltY,
      twist,
      heading: turned ?? heading,
      travelledPx: travelledPx + movedPx,
      speedPxPerMs,
    };
    return this.tip;
  }
}
