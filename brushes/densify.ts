import { type PenPoint, type PenSample, toSample } from './pen.ts';
import { chord, distanceBetween, mirrored, sampleArc, tangentThrough } from './spline.ts';

// A slow mouse reports about this often. Anything sparser was written by hand or by a script.
const LONGEST_GAP_MS = 34;
const LONGEST_GAP_PX = 48;
const FILLED_GAP_MS = 16;
const FILLED_GAP_PX = 16;

function* fillGap(samples: readonly PenSample[], index: number): Generator<PenSample> {
  const [from, to] = [samples[index], samples[index + 1]];
  const [gapMs, gapPx] = [to.ms - from.ms, distanceBetween(from, to)];
  if (gapMs <= LONGEST_GAP_MS && gapPx <= LONGEST_GAP_PX) return;
  const line = chord(from, to) ?? [1, 0];
  const atStart = index > 0 ? tangentThrough(samples[index - 1], from, to) : undefined;
  const atEnd = index + 2 < samples.length ? tangentThrough(from, to, samples[index + 2]) : undefined;
  const leaving = atStart ?? mirrored(atEnd ?? line, line);
  const arc = { from, to, leaving, arriving: atEnd ?? mirrored(leaving, line) };
  const pieces = Math.ceil(Math.max(gapMs / FILLED_GAP_MS, gapPx / FILLED_GAP_PX));
  for (let piece = 1; piece < pieces; piece++) yield sampleArc(arc, piece / pieces);
}

/** The samples a pen would have given along a scripted path, so that the brush travels while the sheet moves. */
export function* densify(points: readonly PenPoint[]): Generator<PenSample> {
  const samples: PenSample[] = [];
  for (const point of points) samples.push(toSample(point, samples.at(-1)));
  for (let index = 0; index < samples.length; index++) {
    yield samples[index];
    if (index + 1 < samples.length) yield* fillGap(samples, index);
  }
}
