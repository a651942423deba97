import { Random } from '../sim/base/random.ts';
import type { Dab } from '../sim/tools/dab.ts';
import type { BrushSettings } from './brush.ts';
import { throwDroplets } from './droplets.ts';
import { footprint, radiusAt } from './footprint.ts';
import { drags } from './modes.ts';
import { Path, type Pose } from './path.ts';
import type { PenSample } from './pen.ts';
import { chord } from './spline.ts';
import { Taper } from './taper.ts';

const CLOSEST_SPACING_PX = 0.4;
// A pause shorter than this is only the gap between two samples.
const PAUSE_MS = 120;
const HELD_DAB_EVERY_MS = 50;
// A pen wobbles as it lands, so its direction is judged over this much of its path.
const AIMING_PX = 2;
const AIMING_SIZES = 0.05;

/** Turns one stroke's pen samples into dabs. Dabs are spaced by distance, so the pen's sample rate does not show. */
export class Stamper {
  private path: Path | undefined;
  private readonly taper: Taper;
  private readonly random: Random;
  /** Whether dabs merge into one mark, so that an extra one does no harm. */
  private readonly isContinuous: boolean;
  /** Only a brush that turns with its path, or drags paint along it, has to wait. */
  private unaimed: Pose[] | undefined;
  private nextDabPx = 0;
  private stillMs = 0;

  /** `pressure` stands in for samples that have none. */
  constructor(
    private readonly brush: BrushSettings,
    pressure: number,
    private readonly seed: number,
  ) {
    this.isContinuous = brush.droplets === 0 && brush.medium !== 'straw' && brush.spacing <= 15;
    this.taper = new Taper(pressure, ((brush.size + 8) * brush.taper) / 100, this.isContinuous && !drags(brush));
    this.random = new Random(seed);
    this.unaimed = brush.rotation === 'path' || drags(brush) ? [] : undefined;
  }

  move(sample: PenSample): Dab[] {
    if (!this.path) {
      this.path = new Path(sample, 2 + 0.2 * this.brush.size);
      return this.stamp(this.aimed(this.spaced([this.path.end])));
    }
    const { travelledPx } = this.path.end;
    const finestPx = Math.min(this.spacingAt(this.path.end), this.spacingAt({ ...this.path.end, ...sample }));
    const poses = this.spaced(this.path.extend(sample, Math.min(2, finestPx / 2)));
    if (this.path.end.travelledPx > travelledPx) this.stillMs = 0;
    // Pressing harder without moving must still widen the mark.
    const showsPressure = poses.length === 0 && this.isContinuous && sample.pressure !== undefined;
    return this.stamp(this.aimed(showsPressure ? [this.path.end] : poses));
  }

  /** Time passes with the brush on the paper. Held still, it goes on giving. */
  hold(ms: number): Dab[] {
    this.stillMs += ms;
    if (!this.path || this.stillMs < PAUSE_MS + HELD_DAB_EVERY_MS) return [];
    this.stillMs -= HELD_DAB_EVERY_MS;
    this.taper.hold(HELD_DAB_EVERY_MS);
    return this.stamp(this.aimed([this.path.end], true));
  }

  lift(): Dab[] {
    if (!this.path) return [];
    const last = this.stamp(this.aimed(this.isContinuous ? [this.path.end] : [], true));
    return [...last, ...this.toDabs(this.taper.finish())];
  }

  /** Holds the first poses back until the path shows which way it goes, and then turns them that way. */
  private aimed(poses: readonly Pose[], cannotWait = false): readonly Pose[] {
    if (!this.unaimed) return poses;
    const all = [...this.unaimed, ...poses];
    const sure = all.find(({ travelledPx }) => travelledPx >= AIMING_PX + AIMING_SIZES * this.brush.size);
    const guide = sure ?? (cannotWait ? all.at(-1) : undefined);
    this.unaimed = guide ? undefined : all;
    if (!guide) return [];
    const heading = chord(all[0], guide) ?? guide.heading;
    return all.map((pose) => (pose.travelledPx <= guide.travelledPx ? { ...pose, heading } : pose));
  }

  private spacingAt(pose: Pose): number {
    const { brush } = this;
    // Without pressure the mark may be tapering, so dabs are set as close as a thin one needs.
    const radius = radiusAt(brush, this.isContinuous ? { ...pose, pressure: pose.pressure ?? 0.2 } : pose);
    return Math.max(CLOSEST_SPACING_PX, (2 * radius * brush.thickness * brush.spacing) / 10000);
  }

  private spaced(poses: readonly Pose[]): Pose[] {
    return poses.filter((pose) => {
      if (pose.travelledPx < this.nextDabPx) return false;
      this.nextDabPx = Math.max(this.nextDabPx + this.spacingAt(pose), pose.travelledPx + CLOSEST_SPACING_PX / 2);
      return true;
    });
  }

  private stamp(poses: readonly Pose[]): Dab[] {
    return this.toDabs(poses[0]?.pressure === undefined ? this.taper.advance(poses) : poses);
  }

  private toDabs(poses: readonly Pose[]): Dab[] {
    const dabs = poses.map((pose) => footprint(this.brush, pose, this.seed));
    return this.brush.droplets > 0 ? dabs.flatMap((dab) => throwDroplets(this.brush, dab, this.random)) : dabs;
  }
}
