import { hypot } from '../base/math.ts';
import { hash, hashUnit } from '../base/random.ts';
import { Plane } from '../kernel/layout.ts';
import { cellIndex } from '../tiles/grid.ts';
import type { Tile } from '../tiles/tile.ts';
import type { Bead, Slope } from './beads.ts';
import { valueAt } from './parcel.ts';

const LOOK_EVERY = 8;
export const MAX_BEADS = 96;
// Depth times steepness at which a low edge gives way, at its weakest spots.
const BREAKING_LOAD = 0.9;
const EDGE_PROBE_PX = 3;
// In radii: the stretch of edge that one drip drains, so that no other starts there.
const CATCHMENT = 5.5;

interface Break {
  readonly x: number;
  readonly y: number;
  readonly overload: number;
}

/** The spot on this tile's low edges that is most overloaded, if any is. */
function weakestSpot({ layer, downhill, seed }: Slope, tile: Tile): Break | undefined {
  const steepness = hypot(...downhill);
  const film = tile.view(Plane.Film);
  const { x: left, y: top, width, height } = tile.rect;
  let weakest: Break | undefined;
  for (let y = top; y < top + height; y += 2) {
    for (let x = left; x < left + width; x += 2) {
      const load = film[cellIndex(x, y)] * steepness;
      if (load < BREAKING_LOAD) continue;
      const overload = load / (BREAKING_LOAD * (1 + 0.9 * hashUnit(seed, x >> 4, y >> 4)));
      if (overload < (weakest?.overload ?? 1)) continue;
      const probe = EDGE_PROBE_PX / steepness;
      if (valueAt(layer, Plane.Cover, x + probe * downhill[0], y + probe * downhill[1]) < 0.3)
        weakest = { x, y, overload };
    }
  }
  return weakest;
}

/** New beads, where enough water has gathered at a low edge. */
export function spawnDrips(slope: Slope, running: readonly Bead[]): Bead[] {
  const { drips } = slope.conditions;
  if (!drips || slope.tick % LOOK_EVERY !== 0 || hypot(...slope.downhill) < 0.02) return [];
  const beads = [...running];
  for (const tile of slope.layer.wetTiles()) {
    const spot = beads.length < MAX_BEADS ? weakestSpot(slope, tile) : undefined;
    if (!spot) continue;
    const { x, y } = spot;
    const catchmentPx = CATCHMENT * drips.radiusPx;
    if (beads.some((bead) => [bead, bead.source].some((near) => hypot(near.x - x, near.y - y) < catchmentPx))) continue;
    const seed = hash(slope.seed + slope.tick, x, y);
    const radiusPx = drips.radiusPx * (0.75 + 0.5 * hashUnit(seed, 0));
    beads.push({ x, y, radiusPx, seed, source: { x, y, radiusPx: catchmentPx }, gust: [0, 0], travelledPx: 0 });
  }
  return beads.slice(running.length);
}
