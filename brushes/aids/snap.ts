import type { Point } from '../../sim/base/points.ts';
import type { Aids } from './aids.ts';

const SNAP_PX = 10;

/** The guide or grid line that is near enough to a point to take it, across axis 0 (x) or 1 (y). */
export function lineNear({ guides }: Aids, at: Point, axis: 0 | 1): number | undefined {
  if (!guides?.snap) return undefined;
  const off = (line: number): number => Math.abs(line - at[axis]);
  const ruled = guides.grid > 0 ? [guides.grid * Math.round(at[axis] / guides.grid)] : [];
  const [nearest] = [...(axis === 0 ? guides.vertical : guides.horizontal), ...ruled].sort((a, b) => off(a) - off(b));
  return off(nearest) <= SNAP_PX ? nearest : undefined;
}

export const snapped = (aids: Aids, at: Point): Point => [
  lineNear(aids, at, 0) ?? at[0],
  lineNear(aids, at, 1) ?? at[1],
];
