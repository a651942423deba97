import { lerp, TURN } from '../../sim/base/math.ts';
import type { Random } from '../../sim/base/random.ts';
import { type Dab, moved } from '../../sim/tools/dab.ts';
import type { Dials } from '../settings/all.ts';
import { direction, turned } from '../spline.ts';

const SMALLEST_RADIUS_PX = 0.8;

/** Breaks a dab into droplets, thickest at its centre: many small ones, and the odd large one. */
export function throwDroplets(brush: Dials, dab: Dab, random: Random): Dab[] {
  const count = Math.floor(brush.droplets + random.next());
  return Array.from({ length: count }, () => {
    const [outX, outY] = turned([1, 0], TURN * random.next());
    const distance = Math.sqrt(random.next()) * random.between(0.55, 1);
    const [alongPx, acrossPx] = [distance * outX * dab.radiusAlong, distance * outY * dab.radiusAcross];
    const [dx, dy] = [alongPx * dab.axis[0] - acrossPx * dab.axis[1], alongPx * dab.axis[1] + acrossPx * dab.axis[0]];
    const bigness = random.next() * random.next();
    const radius = lerp(SMALLEST_RADIUS_PX, brush.dropletSize / 2, bigness * Math.sqrt(bigness));
    return {
      ...moved(dab, dx, dy),
      axis: direction(dx, dy) ?? dab.axis,
      radiusAlong: radius * (1 + 0.5 * random.next() * random.next()),
      radiusAcross: radius,
      ragged: Math.min(dab.ragged, 0.5 * radius),
      border: Math.min(dab.border, radius),
      edgeWidth: Math.min(dab.edgeWidth, 1 + radius),
      dose: dab.dose * random.between(0.7, 1.3),
    };
  });
}
