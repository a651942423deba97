// A mouse has no pressure, so its strokes are given the swell and lift of a hand. Nobody knows where a stroke will end
// until it does, so its newest part is stamped thin and stamped again, wider, as the pen moves on.
import { clamp01, lerp } from '../sim/base/math.ts';
import type { Pose } from './path.ts';

const TIP_PRESSURE = 0.06;
// How far behind the pen each widening follows, as a share of the taper's length.
const WAVES = [0, 0.12, 0.3, 0.58, 1];
// Holding still for this long presses the brush fully down.
const FULL_PRESS_MS = 250;

interface Stamped {
  readonly pose: Pose;
  /** Progress along the stroke. Holding still counts too. */
  readonly runPx: number;
}

const swell = (share: number): number => lerp(TIP_PRESSURE, 1, share * (2 - share));

export class Taper {
  private readonly poses: Stamped[] = [];
  private readonly reached: number[];
  private heldPx = 0;

  /** Tools that cannot be stamped twice over the same spot taper at the start alone. */
  constructor(
    private readonly pressure: number,
    private readonly lengthPx: number,
    private readonly canRestamp: boolean,
  ) {
    this.reached = (canRestamp && lengthPx > 0 ? WAVES : [0]).map(() => 0);
  }

  hold(ms: number): void {
    this.heldPx += (this.lengthPx * ms) / FULL_PRESS_MS;
  }

  /** What to stamp, now that the brush has passed through these poses. */
  advance(poses: readonly Pose[]): Pose[] {
    for (const pose of poses) this.poses.push({ pose, runPx: pose.travelledPx + this.heldPx });
    const due: Pose[] = [];
    this.reached.forEach((_, wave) => {
      const lagPx = WAVES[wave] * this.lengthPx;
      for (; this.reached[wave] < this.poses.length; this.reached[wave]++) {
        const { pose, runPx } = this.poses[this.reached[wave]];
        if (this.headPx - runPx < lagPx) break;
        due.push(this.pressed(pose, this.canRestamp ? Math.min(runPx, lagPx) : runPx, this.lengthPx));
      }
    });
    return due;
  }

  /** The exact outline of the end. A short stroke still reaches full width in its middle, so a click is a dot. */
  finish(): Pose[] {
    if (!this.canRestamp && this.headPx > 0) return [];
    const lengthPx = Math.min(this.lengthPx, this.headPx / 2);
    return this.poses
      .filter(({ runPx }) => this.headPx - runPx <= 2 * lengthPx)
      .map(({ pose, runPx }) => this.pressed(pose, Math.min(runPx, this.headPx - runPx), lengthPx));
  }

  private get headPx(): number {
    return this.poses.at(-1)?.runPx ?? 0;
  }

  private pressed(pose: Pose, fromTipPx: number, lengthPx: number): Pose {
    return { ...pose, pressure: this.pressure * (lengthPx > 0 ? swell(clamp01(fromTipPx / lengthPx)) : 1) };
  }
}
