import { around, get, inside, plane, put, ROWS_END, ROWS_START, setting, VECTOR } from '../base/grid';
import {
  add,
  anyLane,
  clamp01,
  least,
  line,
  most,
  mul,
  oneMinus,
  ramp,
  ratio,
  sub,
  times,
  where,
} from '../base/vector';
import { Plane, Setting } from '../layout';

// The film that a cell's surroundings must hold before the edge moves on to it, on freshly damp and on nearly dry paper.
const THRESHOLD_DAMP: f32 = 0.035;
const THRESHOLD_DRYING: f32 = 0.1;
// Pigment swept up by a front clogs it. Where more gathers the front stalls, and the rest bulges on in lobes.
const CLOGGING: f32 = 0.1;
const TOP_RATE: f32 = 0.7;

/**
 * Lets the film advance over damp paper. On dry paper its edge stays pinned.
 * Judging by all eight neighbours acts as surface tension: bays fill before spikes grow.
 */
export function spread(tile: usize): void {
  const film = plane(tile, Plane.Film);
  const cover = plane(tile, Plane.Cover);
  const damp = plane(tile, Plane.Damp);
  const footprint = plane(tile, Plane.Footprint);
  const pinning = plane(tile, Plane.Pinning);
  const fine = plane(tile, Plane.Fine);
  const capacity = setting(Setting.Capacity);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const covered = get(cover, at);
    const room = get(footprint, at);
    if (!anyLane(where(inside(at), f32x4.gt(room, covered)))) continue;

    const dryness = oneMinus(ramp(ratio(get(damp, at), room), 0, capacity));
    const cling = line(THRESHOLD_DAMP, THRESHOLD_DRYING - THRESHOLD_DAMP, mul(dryness, dryness));
    const threshold = mul(add(cling, times(around(fine, at), CLOGGING)), get(pinning, at));
    const advance = times(clamp01(ratio(sub(around(film, at), threshold), threshold)), TOP_RATE);
    put(cover, at, most(covered, least(room, add(covered, advance))));
  }
}
