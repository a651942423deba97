import { hash } from './random.ts';

const fade = (t: number): number => t * t * t * (t * (t * 6 - 15) + 10);

/** The lattice point's random slope, followed out to the offset (dx, dy). */
function slopeAt(seed: number, column: number, row: number, dx: number, dy: number): number {
  const bits = hash(seed, column, row);
  return ((bits >> 16) * dx + ((bits << 16) >> 16) * dy) / 0x8000;
}

/** Smooth gradient noise with features about one unit wide: mean 0, nearly always within -1 to 1. */
export function noise(seed: number, x: number, y: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const dx = x - column;
  const dy = y - row;
  const topLeft = slopeAt(seed, column, row, dx, dy);
  const bottomLeft = slopeAt(seed, column, row + 1, dx, dy - 1);
  const across = fade(dx);
  const top = topLeft + (slopeAt(seed, column + 1, row, dx - 1, dy) - topLeft) * across;
  const bottom = bottomLeft + (slopeAt(seed, column + 1, row + 1, dx - 1, dy - 1) - bottomLeft) * across;
  return 1.7 * (top + (bottom - top) * fade(dy));
}
