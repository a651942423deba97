import { adoptSpare, around, get, plane, put, ROWS_END, ROWS_START, scratch, VECTOR } from '../base/grid';
import { all, atMost, flush, least, lerp, most, oneMinus, sub, times } from '../base/vector';
import { Plane, Scratch } from '../layout';

// Nearness then falls by e about every two pixels.
const FALLOFF: f32 = 0.92;
// An edge against damp paper counts for this much of one against dry.
const DAMP_EDGE_SHARE: f32 = 0.2;

/** A tool outruns the field, and paper it has just wetted would go on stranding pigment as if it were the edge. */
export function forgetRim(tile: usize, at: i32, wetted: v128): void {
  put(plane(tile, Plane.Rim), at, least(get(plane(tile, Plane.Rim), at), oneMinus(atMost(wetted, 1))));
}

/** One round of relaxing each cell's nearness to dry paper. The edge moves slowly, so the field keeps up. */
export function traceRim(tile: usize): void {
  const rim = plane(tile, Plane.Rim);
  const footprint = plane(tile, Plane.Footprint);
  const cover = plane(tile, Plane.Cover);
  const open = plane(tile, Plane.Open);
  const next = scratch(Scratch.Spare);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    put(
      next,
      at,
      most(
        sub(get(open, at), lerp(get(footprint, at), get(cover, at), all(DAMP_EDGE_SHARE))),
        flush(times(around(rim, at), FALLOFF)),
      ),
    );
  }
  adoptSpare(tile, Plane.Rim);
}
