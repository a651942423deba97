// Holds a stroke to a ruler, a line of perspective or a guide.
import { noise } from '../../sim/base/noise.ts';
import type { Point } from '../../sim/base/points.ts';
import type { PenSample } from '../pen.ts';
import { chord, type Direction, direction, distanceBetween } from '../spline.ts';
import type { Aids } from './aids.ts';
import { lineNear } from './snap.ts';

const RULER_REACH_PX = 30;
// The pen has to go this far before it shows which line it means.
const DECIDING_PX = 8;
// A stroke that leaves a guide at a smaller cosine than this was only crossing it.
const ALONG_GUIDE = 0.85;
// At full looseness, this share of the hand's own straying is kept.
const STRAYING_KEPT = 0.3;

const LEVEL: Direction = [1, 0];
const UPRIGHT: Direction = [0, 1];

interface Track {
  readonly through: Point;
  readonly way: Direction;
  readonly looseness: number;
  readonly leastCosine: number;
}

/** How far a free hand is off its line, in px. */
export const wobble = (seed: number, alongPx: number): number =>
  4 * noise(seed, alongPx / 170, 0.37) + 1.1 * noise(seed, alongPx / 37, 7.61);

const offOf = ({ through, way }: Track, { x, y }: PenSample): number =>
  (y - through[1]) * way[0] - (x - through[0]) * way[1];

function tracksFrom(start: PenSample, aids: Aids): Track[] {
  const { ruler, perspective } = aids;
  const at: Point = [start.x, start.y];
  const way = ruler && direction(ruler.to[0] - ruler.from[0], ruler.to[1] - ruler.from[1]);
  if (ruler && way) {
    const edge = { through: ruler.from, way, looseness: ruler.looseness, leastCosine: 0 };
    if (Math.abs(offOf(edge, start)) <= RULER_REACH_PX) return [edge];
    if (ruler.parallel) return [{ ...edge, through: at }];
  }
  if (perspective) {
    const receding = perspective.points.map(([x, y]) => direction(x - start.x, y - start.y) ?? LEVEL);
    const ways = [...receding, UPRIGHT, LEVEL].slice(0, 3);
    return ways.map((each) => ({ through: at, way: each, looseness: perspective.looseness, leastCosine: 0 }));
  }
  return ([0, 1] as const).flatMap((axis) => {
    const line = lineNear(aids, at, axis);
    return line === undefined
      ? []
      : { through: [line, line], way: axis === 0 ? UPRIGHT : LEVEL, looseness: 0, leastCosine: ALONG_GUIDE };
  });
}

export class Guide {
  private held: PenSample[] = [];
  private choices: Track[] | undefined;
  private track: Track | undefined;

  constructor(
    private readonly aids: Aids,
    private readonly seed: number,
  ) {}

  /** Samples are held back while the stroke could still mean one of several lines. */
  follow(sample: PenSample): PenSample[] {
    this.choices ??= tracksFrom(sample, this.aids);
    this.held.push(sample);
    const hasChoice = this.choices.length > 1 || this.choices[0]?.leastCosine > 0;
    return hasChoice && distanceBetween(this.held[0], sample) < DECIDING_PX ? [] : this.release();
  }

  release(): PenSample[] {
    const { held, choices = [] } = this;
    if (choices.length > 0) {
      const heading = chord(held[0], held[held.length - 1]) ?? [0, 0];
      const cosine = ({ way }: Track): number => Math.abs(way[0] * heading[0] + way[1] * heading[1]);
      [this.track] = choices.filter((each) => cosine(each) >= each.leastCosine).sort((a, b) => cosine(b) - cosine(a));
    }
    [this.held, this.choices] = [[], []];
    return held.map((sample) => this.onTrack(sample));
  }

  private onTrack(sample: PenSample): PenSample {
    const { track } = this;
    if (!track) return sample;
    const [alongX, alongY] = track.way;
    const off = offOf(track, sample);
    const back =
      off - track.looseness * (STRAYING_KEPT * off + wobble(this.seed, sample.x * alongX + sample.y * alongY));
    return { ...sample, x: sample.x + back * alongY, y: sample.y - back * alongX };
  }
}
