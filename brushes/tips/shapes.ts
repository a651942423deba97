// Each shape gives the distance inside its outline, in radii, so that its edge is crisp at any size.
import { hypot } from '../../sim/base/math.ts';
import { noise } from '../../sim/base/noise.ts';

/** `along` runs with the brush's axis; the outline stays within -1 to 1 both ways. */
type Shape = (along: number, across: number) => number;

function roundedBox(along: number, across: number, corner: number): number {
  const [x, y] = [Math.abs(along) - 1 + corner, Math.abs(across) - 1 + corner];
  return corner - hypot(Math.max(x, 0), Math.max(y, 0)) - Math.min(Math.max(x, y), 0);
}

/** Noise that goes once round the outline. */
function wobble(seed: number, along: number, across: number, lobes: number): number {
  const distance = hypot(along, across) + 1e-6;
  return noise(seed, (lobes * along) / distance + 0.3, (lobes * across) / distance + 0.6) * Math.min(1, 2 * distance);
}

export const SHAPES = {
  disc: (along, across) => 1 - hypot(along, across),
  round: (along, across) =>
    0.975 - hypot(along, across) + 0.035 * wobble(1, along, across, 1.1) + 0.014 * wobble(2, along, across, 3.4),
  mop: (along, across) =>
    0.9 - hypot(along, across) + 0.1 * wobble(3, along, across, 1.2) + 0.045 * wobble(4, along, across, 3.8),
  flat: (along, across) =>
    roundedBox(along, across, 0.22) - 0.04 * Math.abs(along) * (1 + noise(5, 7 * across, 0.5 + along)),
  filbert: (along, across) => 0.5 * (roundedBox(along, across, 0.5) + 1 - hypot(along, across)),
  fan: (along, across) => roundedBox(1.5 * along + 0.9 * across * across - 0.45, across, 0.4) / 1.3,
  blade: (along, across) => roundedBox(1.25 * along + 0.25 * across, across, 0.1) / 1.2,
  crumple: (along, across) =>
    0.84 - hypot(along, across) + 0.2 * noise(6, 2.2 * along, 2.2 * across) + 0.08 * noise(7, 6 * along, 6 * across),
  crystal: (along, across) => roundedBox(along, across, 0.1),
} satisfies Record<string, Shape>;

export type ShapeName = keyof typeof SHAPES;
