// Readies one layer's tile to have another's paint put on top, with no change to what shows.
import { addTo, get, inside, plane, put, ROWS_END, ROWS_START, scratch, VECTOR } from '../base/grid';
import { above, all, anyLane, unless, where } from '../base/vector';
import { BANDS, Part, Plane, Scratch } from '../layout';
import { fixDust } from '../pigment/dust';
import { fixCoat, fixedClarity, fixOver } from '../pigment/fix';
import { paintMass } from '../pigment/strata';
import { setBody } from './set';

function fixLoose(tile: usize, at: i32, isCovered: v128): void {
  const mask = where(isCovered, above(get(plane(tile, Plane.Loose), at), 0));
  const scattering = get(plane(tile, Plane.Loose + Part.Scattering), at);
  for (let band = 0; band < BANDS; band++)
    fixCoat(tile, band, at, get(plane(tile, Plane.Loose + Part.Absorption + band), at), scattering, mask);
  addTo(plane(tile, Plane.FixedMass), at, where(mask, get(plane(tile, Plane.Loose), at)));
  for (let id: i32 = Plane.Loose; id < Plane.FixedMass; id++) {
    if (plane(tile, id)) put(plane(tile, id), at, unless(mask, get(plane(tile, id), at)));
  }
}

/** Fixes the lasting paint of `lower` wherever `upper` has any, and then lays the fixed paint of `upper` over it. */
export function foldUnder(lower: usize, upper: usize): void {
  const bare = scratch(Scratch.Contact);
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) put(bare, at, unless(above(paintMass(upper, at), 0), all(1)));
  setBody(lower, Infinity, bare);
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const isCovered = unless(above(get(bare, at), 0), inside(at));
    if (!anyLane(isCovered)) continue;
    fixDust(lower, at, isCovered);
    fixLoose(lower, at, isCovered);
    for (let band = 0; band < BANDS; band++)
      fixOver(lower, band, at, get(plane(upper, Plane.FixedGlow + band), at), fixedClarity(upper, band, at), isCovered);
  }
}
