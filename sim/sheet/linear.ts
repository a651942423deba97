// Paint in a form that mixes by weighted sums, as patches side by side do. Bare paper is 0 in every plane.
import { Body, Plane } from '../kernel/layout.ts';
import { planeRun } from '../tiles/tile.ts';

const VEILS = planeRun(Plane.FixedVeil, Plane.FixedGlow);
// A little thick paint hides nearly as much as a lot, so its edge is only smooth if a lot counts for less.
const BODY_SATURATION = 3;
// The thickest veil that a sleeping tile holds is 8000.
const LEAST_CLARITY = 1 / 8001;
// A sliver of film would take minutes to dry.
const LEAST_COVER = 0.02;

type Planes = Map<Plane, Float32Array>;

/** Divides planes by one plus `gain` times the first of them. The opposite gain takes that back. */
function saturate(planes: Planes, first: Plane, count: number, gain: number): void {
  const amounts = planes.get(first)?.slice();
  if (!amounts) return;
  for (let at = 0; at < amounts.length; at++) amounts[at] = 1 / Math.max(LEAST_CLARITY, 1 + gain * amounts[at]);
  for (let id = first; id < first + count; id++) {
    const values = planes.get(id);
    if (values) for (let at = 0; at < values.length; at++) values[at] *= amounts[at];
  }
}

function convert(planes: Planes, way: 1 | -1): void {
  for (const id of VEILS) saturate(planes, id, 1, way);
  for (const id of [Plane.Under, Plane.Top]) saturate(planes, id, Body.Count, way * BODY_SATURATION);
  const rim = planes.get(Plane.Rim);
  if (rim) for (let at = 0; at < rim.length; at++) rim[at] = 1 - rim[at];
}

export const makeLinear = (planes: Planes): void => convert(planes, 1);

export function makePaint(planes: Planes): void {
  convert(planes, -1);
  const [film, cover] = [planes.get(Plane.Film), planes.get(Plane.Cover)];
  for (let at = 0; film && cover && at < cover.length; at++)
    if (cover[at] < LEAST_COVER) [film[at], cover[at]] = [0, 0];
}
