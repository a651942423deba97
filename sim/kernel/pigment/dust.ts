import { addTo, get, plane, put } from '../base/grid';
import {
  above,
  add,
  anyLane,
  atLeast,
  atMost,
  decay,
  div,
  either,
  mul,
  oneMinus,
  plus,
  positive,
  ratio,
  times,
  unless,
  where,
} from '../base/vector';
import { BANDS, Part, Plane } from '../layout';

/** What the grains reflect in one band, times the share of the cell they cover. */
export function dustGlow(tile: usize, band: i32, at: i32): v128 {
  const cover = get(plane(tile, Plane.Dust), at);
  return mul(
    decay(times(ratio(get(plane(tile, Plane.Dust + Part.Absorption + band), at), cover), 2)),
    atMost(cover, 1),
  );
}

/** Covers a share of the fixed paint with opaque grains that give this glow. */
export function fixGrains(tile: usize, band: i32, at: i32, cover: v128, grainGlow: v128): void {
  const veils = plane(tile, Plane.FixedVeil + band);
  const glows = plane(tile, Plane.FixedGlow + band);
  const bare = atLeast(oneMinus(cover), 1e-4);
  const veil = atMost(plus(div(plus(get(veils, at), 1), bare), -1), 8000);
  put(veils, at, either(above(cover, 0), veil, get(veils, at)));
  put(glows, at, add(mul(get(glows, at), positive(oneMinus(cover))), grainGlow));
}

/** Whatever is about to be fixed on top of dust fixes the dust too. */
export function fixDust(tile: usize, at: i32, mask: v128): void {
  const cover = where(mask, get(plane(tile, Plane.Dust), at));
  if (!anyLane(above(cover, 0))) return;
  for (let band = 0; band < BANDS; band++) fixGrains(tile, band, at, cover, where(mask, dustGlow(tile, band, at)));
  addTo(plane(tile, Plane.FixedMass), at, cover);
  for (let id: i32 = Plane.Dust; id < Plane.Under; id++) {
    if (plane(tile, id)) put(plane(tile, id), at, unless(mask, get(plane(tile, id), at)));
  }
}
