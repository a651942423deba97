import { get, plane, put, scratch, setting, VECTOR } from '../base/grid';
import { add, atLeast, div, plus, ratio, saturate, times } from '../base/vector';
import { PLANE_BYTES, Plane, Scratch, Setting } from '../layout';

// Gum and pigment lower surface tension, so strong paint shoulders clear water aside. This is what makes a touch of
// colour burst out on wet paper. In film depths, per unit of diffusion.
const PAINT_PRESSURE: f32 = 3.0;
const HALF_PRESSURE_CONCENTRATION: f32 = 1.0;

/** Works out each cell's depth, and the head that drives water out of it. */
export function level(tile: usize): void {
  const film = plane(tile, Plane.Film);
  const cover = plane(tile, Plane.Cover);
  const bed = plane(tile, Plane.Bed);
  const fine = plane(tile, Plane.Fine);
  const coarse = plane(tile, Plane.Coarse);
  const depths = scratch(Scratch.Depth);
  const heads = scratch(Scratch.Head);
  const pressure = PAINT_PRESSURE * setting(Setting.Diffusion);

  for (let at = 0; at < PLANE_BYTES; at += VECTOR) {
    const water = get(film, at);
    const depth = div(water, atLeast(get(cover, at), 0.01));
    const concentration = ratio(add(get(fine, at), get(coarse, at)), plus(water, 0.02));
    const push = times(saturate(concentration, HALF_PRESSURE_CONCENTRATION), pressure);
    put(depths, at, depth);
    put(heads, at, add(add(depth, get(bed, at)), push));
  }
}
