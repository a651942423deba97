import { get, plane, put, ROWS_END, ROWS_START, scratch, VECTOR } from '../base/grid';
import { flush, most, positive, sub, times } from '../base/vector';
import { Plane, Scratch } from '../layout';

// Per drying pass. A cell takes a fresh dose after a second or two, so a brush held still keeps feeding the wash.
const DOSE_MEMORY: f32 = 0.97;

/** What the stamped dabs add to what this stroke has laid already. Records it as laid. */
export function takeNewDose(tile: usize, at: i32): v128 {
  const doses = plane(tile, Plane.Dose);
  const laid = get(doses, at);
  const stamped = get(scratch(Scratch.Dose), at);
  put(doses, at, most(laid, stamped));
  return positive(sub(stamped, laid));
}

export function fadeDose(tile: usize): void {
  const doses = plane(tile, Plane.Dose);
  if (!doses) return;
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) put(doses, at, flush(times(get(doses, at), DOSE_MEMORY)));
}
