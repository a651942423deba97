import { exp, lerp } from '../sim/base/math.ts';
import type { PenSample } from './pen.ts';
import type { Dials } from './settings/all.ts';
import { distanceBetween } from './spline.ts';

const SLOWEST_PRESSURE_MS = 160;
const CATCH_UP_STEP_PX = 6;

type Steadying = Pick<Dials, 'stabilizer' | 'stabilizerLength' | 'pressureSmoothing'>;

/** Stands between the pen and the brush. It works by distance and time, so the pen's sample rate does not show. */
export class Stabilizer {
  private pen: PenSample | undefined;
  private brush: PenSample | undefined;

  follow(sample: PenSample, { stabilizer, stabilizerLength, pressureSmoothing }: Steadying): PenSample {
    const [before, trailing] = [this.pen ?? sample, this.brush ?? sample];
    const settled =
      pressureSmoothing > 0 ? 1 - exp((before.ms - sample.ms) / (SLOWEST_PRESSURE_MS * pressureSmoothing)) : 1;
    const pressure =
      sample.pressure === undefined ? undefined : lerp(trailing.pressure ?? sample.pressure, sample.pressure, settled);
    const trail = (axis: 'x' | 'y'): number => {
      if (stabilizer === 'none') return sample[axis];
      if (stabilizer === 'string') {
        return lerp(
          sample[axis],
          trailing[axis],
          Math.min(1, stabilizerLength / (distanceBetween(trailing, sample) + 1e-9)),
        );
      }
      // The mean of the path so far, its weights fading with distance, taken exactly along this straight piece.
      const lengths = distanceBetween(before, sample) / stabilizerLength + 1e-9;
      const lag = (sample[axis] - before[axis]) / lengths;
      return sample[axis] - lag + (trailing[axis] - before[axis] + lag) * exp(-lengths);
    };
    this.pen = sample;
    this.brush = { ...sample, x: trail('x'), y: trail('y'), pressure };
    return this.brush;
  }

  /** The way from the brush to where the pen lifted. */
  catchUp(): PenSample[] {
    const { pen, brush } = this;
    if (!pen || !brush) return [];
    const count = Math.ceil(distanceBetween(brush, pen) / CATCH_UP_STEP_PX);
    return Array.from({ length: count }, (_, index) => {
      const share = (index + 1) / count;
      return {
        ...brush,
        x: lerp(brush.x, pen.x, share),
        y: lerp(brush.y, pen.y, share),
        ms: brush.ms + 8 * (index + 1),
      };
    });
  }
}
