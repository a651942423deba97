// Lays pigment without water. What stains is fixed at once, and the rest lies loose, to be smudged or wetted.
import { addTo, get, plane, put, ROWS_END, ROWS_START, VECTOR } from '../base/grid';
import {
  above,
  add,
  all,
  anyLane,
  atMost,
  decay,
  div,
  line,
  mul,
  oneMinus,
  positive,
  ratio,
  sub,
  times,
  total,
  unless,
} from '../base/vector';
import { BANDS, DabField, Part, Plane } from '../layout';
import { fixCoat } from '../pigment/fix';
import { isOverWorkable } from '../pigment/strata';
import { takeNewDose } from './dose';
import { paintPart } from './paint';
import { tallyPigment } from './tally';
import { dab } from './tip';

/** The share of a full coat that a stroke has laid after this much dose. It looks as strong as the dose is. */
function coatAfter(dose: v128, density: f32): v128 {
  const opacity = dab(DabField.BuildsUp) ? oneMinus(decay(times(dose, 1.4))) : atMost(dose, 1);
  return div(opacity, line(1, density, oneMinus(opacity)));
}

export function layDry(tile: usize, density: f32, hiding: f32, colors: i32): void {
  const doses = plane(tile, Plane.Dose);
  let laid = all(0);
  let displaced = all(0);

  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const before = coatAfter(get(doses, at), density);
    if (!anyLane(above(takeNewDose(tile, at), 0))) continue;
    const gained = times(positive(sub(coatAfter(get(doses, at), density), before)), dab(DabField.Painting));
    const mass = paintPart(Plane.Fine, colors, at);
    const stains = unless(
      isOverWorkable(tile, at),
      atMost(ratio(paintPart(Plane.Fine + Part.Stain, colors, at), mass), 1),
    );
    // The tooth holds only so much, so opaque pigment pushes out what is there. This stroke's own is made good.
    const pushed = times(atMost(ratio(gained, oneMinus(before)), 1), hiding);
    const loose = mul(add(gained, mul(before, pushed)), oneMinus(stains));
    const fixed = mul(gained, stains);

    displaced = add(displaced, mul(get(plane(tile, Plane.Loose), at), pushed));
    laid = add(laid, mul(add(loose, fixed), mass));
    for (let part = 0; part < Part.Stain; part++) {
      const target = plane(tile, Plane.Loose + part);
      if (target)
        put(
          target,
          at,
          add(mul(get(target, at), oneMinus(pushed)), mul(loose, paintPart(Plane.Fine + part, colors, at))),
        );
    }
    if (!anyLane(above(fixed, 0))) continue;
    const scattering = mul(fixed, paintPart(Plane.Fine + Part.Scattering, colors, at));
    for (let band = 0; band < BANDS; band++) {
      fixCoat(
        tile,
        band,
        at,
        mul(fixed, paintPart(Plane.Fine + Part.Absorption + band, colors, at)),
        scattering,
        above(fixed, 0),
      );
    }
    addTo(plane(tile, Plane.FixedMass), at, mul(fixed, mass));
  }
  tallyPigment(total(laid), total(displaced));
}
