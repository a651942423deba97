import { lerp } from '../sim/base/math.ts';
import { Random } from '../sim/base/random.ts';
import type { Dab } from '../sim/tools/dab.ts';
import type { BrushSettings } from './brush.ts';
import { Chance, Stream } from './dab/chance.ts';
import { throwDroplets } from './dab/droplets.ts';
import { footprint } from './dab/footprint.ts';
import { radiusAt } from './dab/outline.ts';
import { dialsAt } from './drives.ts';
import { Path, type Pose } from './path.ts';
import type { PenSample } from './pen.ts';
import type { Dials } from './settings/all.ts';
import { drags, stamps } from './settings/kinds.ts';
import { chord } from './spline.ts';
import { Stabilizer } from './stabilizer.ts';
import { Taper } from './taper.ts';

const CLOSEST_SPACING_PX = 0.4;
// A sweep takes in all the ground since the last, so it gains nothing from steps much shorter than a cell.
const CLOSEST_SWEEP_PX = 0.9;
// In percent: dabs this close make one mark, and a brush that drags is swept in steps this long.
const MERGING_SPACING = 15;
const SMOOTH_SPACING = 4;
const SWEEP_SPACING = 7;
// A pause shorter than this is only the gap between two samples.
const PAUSE_MS = 120;
// No hand is stiller than this.
const STILL_PX_PER_MS = 0.025;
const TELLING_PRESSURE = 0.015;
const HELD_DAB_EVERY_MS = 50;
// A pen wobbles as it lands, so its direction is judged over this much of its path.
const AIMING_PX = 2;
const AIMING_SIZES = 0.05;

/** A dab, and the settings as its drives left them. */
export interface Touch {
  readonly dab: Dab;
  readonly dials: Dials;
}

const spacingOf = (dials: Dials): number =>
  drags(dials) ? SWEEP_SPACING : lerp(dials.spacing, Math.min(dials.spacing, SMOOTH_SPACING), dials.dabSmoothing);

/** Turns one stroke's pen samples into dabs. Dabs are spaced by distance, so the pen's sample rate does not show. */
export class Stamper {
  private readonly stabilizer = new Stabilizer();
  private readonly path: Path;
  private readonly taper: Taper;
  private readonly random: Random;
  /** Whether dabs merge into one mark, so that an extra one does no harm. */
  private readonly isContinuous: boolean;
  /** Only a brush that turns with its path, or drags paint along it, has to wait. */
  private unaimed: Pose[] | undefined;
  private nextDabPx = 0;
  private dabCount = 0;
  private stampedPressure = 0;
  private stillMs = 0;

  /** `pressure` stands in for samples that have none. */
  constructor(
    private readonly brush: BrushSettings,
    first: PenSample,
    private readonly pressure: number,
    private readonly seed: number,
  ) {
    this.path = new Path(first, 2 + 0.2 * brush.size);
    const isOneCoat = stamps(brush) && !brush.buildUp && brush.droplets === 0 && spacingOf(brush) <= MERGING_SPACING;
    this.isContinuous = isOneCoat || drags(brush);
    const taperPx = ((brush.size + 8) * this.dialsAt(this.path.end).taper) / 100;
    this.taper = new Taper(pressure, taperPx, isOneCoat && !drags(brush));
    this.random = new Random(seed);
    this.unaimed = brush.rotation === 'path' || drags(brush) ? [] : undefined;
  }

  /** The first sample has to come through here too. */
  move(sample: PenSample): Touch[] {
    return this.goTo(this.stabilizer.follow(sample, this.dialsAt({ ...this.path.end, ...sample })));
  }

  /** Time passes with the brush on the paper. Held still, it goes on giving. */
  hold(ms: number): Touch[] {
    this.stillMs += ms;
    if (this.stillMs < PAUSE_MS + HELD_DAB_EVERY_MS) return [];
    this.stillMs -= HELD_DAB_EVERY_MS;
    this.taper.hold(HELD_DAB_EVERY_MS);
    const landing = this.stamp(this.aimed([], true));
    if (!this.brush.buildUp || !stamps(this.brush)) return [...landing, ...this.stamp([this.end])];
    const coats = (this.dialsAt(this.end).flowWhenStill * HELD_DAB_EVERY_MS) / 1000;
    return coats > 0 ? [...landing, ...this.stamp([this.end], coats)] : landing;
  }

  lift(): Touch[] {
    const caughtUp = this.stabilizer.catchUp().flatMap((sample) => this.goTo(sample));
    const last = this.stamp(this.aimed(this.isContinuous ? [this.end] : [], true));
    return [...caughtUp, ...last, ...this.toTouches(this.taper.finish())];
  }

  private get end(): Pose {
    return { ...this.path.end, ordinal: Math.max(0, this.dabCount - 1) };
  }

  private dialsAt(pose: Pose): Dials {
    return dialsAt(this.brush, { ...pose, pressure: pose.pressure ?? this.pressure }, this.seed);
  }

  private goTo(sample: PenSample): Touch[] {
    const from = this.path.end;
    const finestPx = Math.min(this.spacingAt(from), this.spacingAt({ ...from, ...sample }));
    const poses = this.spaced(this.path.extend(sample, Math.min(2, finestPx / 2)));
    const movedPx = this.path.end.travelledPx - from.travelledPx;
    if (movedPx > STILL_PX_PER_MS * Math.max(4, sample.ms - from.ms)) this.stillMs = 0;
    // Pressing harder without moving must still widen the mark.
    const hasPressed = Math.abs((sample.pressure ?? 0) - this.stampedPressure) > TELLING_PRESSURE;
    const showsPressure = poses.length === 0 && this.isContinuous && hasPressed;
    if (poses.length > 0 || showsPressure) this.stampedPressure = sample.pressure ?? 0;
    return this.stamp(this.aimed(showsPressure ? [this.end] : poses));
  }

  /** Holds the first poses back until the path shows which way it goes, and then turns them that way. */
  private aimed(poses: readonly Pose[], cannotWait = false): readonly Pose[] {
    if (!this.unaimed) return poses;
    const all = [...this.unaimed, ...poses];
    const isSure = this.path.end.travelledPx >= AIMING_PX + AIMING_SIZES * this.brush.size;
    this.unaimed = isSure || cannotWait ? undefined : all;
    if (this.unaimed) return [];
    const guide =
      all.find(({ travelledPx }) => travelledPx >= AIMING_PX + AIMING_SIZES * this.brush.size) ?? this.path.end;
    const heading = chord(all[0] ?? guide, guide) ?? guide.heading;
    return all.map((pose) => (pose.travelledPx <= guide.travelledPx ? { ...pose, heading } : pose));
  }

  private spacingAt(pose: Pose): number {
    const dials = this.dialsAt(pose);
    // Without pressure the mark may be tapering, so dabs are set as close as a thin one needs.
    const radius = radiusAt(dials, { ...pose, pressure: pose.pressure ?? (this.isContinuous ? 0.2 : this.pressure) });
    const jitter = drags(dials)
      ? 0
      : dials.spacingJitter * (1.8 * new Chance(dials, pose, this.seed).ofDab(Stream.Spacing) - 0.9);
    return Math.max(
      drags(dials) ? CLOSEST_SWEEP_PX : CLOSEST_SPACING_PX,
      (2 * radius * dials.thickness * spacingOf(dials) * (1 + jitter)) / 10000,
    );
  }

  private spaced(poses: readonly Pose[]): Pose[] {
    return poses.flatMap((pose) => {
      if (pose.travelledPx < this.nextDabPx) return [];
      this.nextDabPx = Math.max(this.nextDabPx + this.spacingAt(pose), pose.travelledPx + CLOSEST_SPACING_PX / 2);
      return [{ ...pose, ordinal: this.dabCount++ }];
    });
  }

  private stamp(poses: readonly Pose[], coats?: number): Touch[] {
    return this.toTouches(poses[0]?.pressure === undefined ? this.taper.advance(poses) : poses, coats);
  }

  private toTouches(poses: readonly Pose[], coats?: number): Touch[] {
    return poses.flatMap((pose) => {
      const dials = this.dialsAt(pose);
      const throws = dials.droplets > 0 && stamps(dials);
      // Dabs that build up give one coat in one pass, however closely they are spaced.
      const overlap = Math.max(spacingOf(dials) / 100, CLOSEST_SPACING_PX / (2 * radiusAt(dials, pose) + 1e-9));
      const dab = footprint(dials, pose, this.seed, throws ? 1 : (coats ?? Math.min(1, overlap)));
      return (throws ? throwDroplets(dials, dab, this.random) : [dab]).map((each) => ({ dab: each, dials }));
    });
  }
}
