// Light falls on the top of all the layers together. These gather what it needs of each.
import { borrowBorders } from '../base/borders';
import { addTo, cellAt, get, plane, put, ROWS_END, ROWS_START, scratch, VECTOR } from '../base/grid';
import { add, all, atMost, least, lerp, line, mul, oneMinus, ramp, times } from '../base/vector';
import { Part, PLANE_BYTES, Plane, Scratch, TILE } from '../layout';
import { dryMass, fresh, paintMass } from '../pigment/strata';

/** A faint wash counts as fully there from this mass on. */
const SHAPE_MASS: f32 = 0.06;

function addWeighted(target: usize, source: usize, weight: f32, hidden: usize): void {
  if (!source || !target) return;
  for (let at = 0; at < PLANE_BYTES; at += VECTOR)
    addTo(target, at, mul(times(get(source, at), weight), oneMinus(get(hidden, at))));
}

/** Adds a layer's water and paint to a tile that stands for all layers. The plane `hidden` says what a mask hides. */
export function addSurface(whole: usize, tile: usize, weight: f32, hidden: usize): void {
  borrowBorders(tile, Plane.Film);
  borrowBorders(tile, Plane.Rim);
  addWeighted(plane(whole, Plane.Film), plane(tile, Plane.Film), weight, hidden);
  addWeighted(plane(whole, Plane.Damp), plane(tile, Plane.Damp), weight, hidden);
  const rim = plane(whole, Plane.Rim);
  // A cell is as near to dry paper as it is on the layer where it is wettest.
  for (let at = 0; at < PLANE_BYTES && plane(tile, Plane.Rim); at += VECTOR)
    put(rim, at, least(get(rim, at), get(plane(tile, Plane.Rim), at)));
  addWeighted(plane(whole, Plane.DryHeight), plane(tile, Plane.DryHeight), weight, hidden);
  addWeighted(plane(whole, Plane.Top), plane(tile, Plane.Top), weight, hidden);
  addWeighted(plane(whole, Plane.Top), plane(tile, Plane.Under), weight, hidden);
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const mass = add(dryMass(tile, at), fresh(tile, Part.Mass, at));
    addTo(plane(whole, Plane.FixedMass), at, mul(times(mass, weight), oneMinus(get(hidden, at))));
  }
}

/** Where a layer has paint, however pale, as a byte for each cell in `Scratch.Pixels`. */
export function traceShape(tile: usize): void {
  for (let y = 0; y < TILE; y++) {
    for (let x = 0; x < TILE; x += 4) {
      const at = cellAt(x, y);
      const shape = lerp(
        atMost(get(plane(tile, Plane.Print), at), 1),
        all(1),
        ramp(paintMass(tile, at), 0.002, SHAPE_MASS),
      );
      const words = i32x4.trunc_sat_f32x4_s(line(0.5, 255, shape));
      const halves = i16x8.narrow_i32x4_u(words, words);
      v128.store32_lane(scratch(Scratch.Pixels) + y * TILE + x, i8x16.narrow_i16x8_u(halves, halves), 0);
    }
  }
}
