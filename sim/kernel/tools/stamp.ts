// Presses one dab on to a tile. Dabs only mark where the tool touches; the medium then acts on all of them at once.
import { cellAt, clear, get, plane, put, scratch, slot } from '../base/grid';
import {
  above,
  add,
  all,
  anyLane,
  atMost,
  clamp01,
  counting,
  line,
  most,
  mul,
  oneMinus,
  plus,
  positive,
  square,
  sub,
  times,
  where,
} from '../base/vector';
import { DAB_AT, DabField, GRAIN_AT, Plane, Scratch, Slot, TILE } from '../layout';
import { across, along, catching, dab, depthIn, halfWidthOf, hollowAt, sample } from './tip';

// How hard the bristles bear on the four cells that `contactAt` last looked at. A mere graze leaves less paint.
let firmness: v128 = f32x4(0, 0, 0, 0);

/** How fully the dab touches four cells at an offset from its centre, from 0 to 1. */
function contactAt(tile: usize, at: i32, dx: v128, dy: f32): v128 {
  const depthPx = depthIn(DAB_AT, dx, dy);
  if (!anyLane(above(depthPx, -0.5))) return all(0);

  const u = line(dab(DabField.GrainAlong), dab(DabField.GrainStepAlong), along(DAB_AT, DabField.HeadingX, dx, dy));
  const v = line(dab(DabField.GrainAcross), dab(DabField.GrainStepAcross), across(DAB_AT, DabField.HeadingX, dx, dy));
  const betweenBristles = oneMinus(sample(GRAIN_AT, u, v));
  const gap = add(hollowAt(tile, at), times(betweenBristles, dab(DabField.GrainStrength)));
  const reach = all(dab(DabField.Reach));

  const edge = clamp01(times(plus(sub(depthPx, times(gap, dab(DabField.Ragged))), 0.5), 1 / dab(DabField.EdgeWidth)));
  const bearing = atMost(line(0.5, 1.5, positive(sub(reach, gap))), 1);
  firmness = mul(bearing, square(line(1, -dab(DabField.Streaks), betweenBristles)));
  // Slivers of cover would hold next to no water and only cost time.
  const contact = mul(mul(edge, catching(reach, gap)), get(plane(tile, Plane.Open), at));
  return where(above(contact, 0.02), contact);
}

export function clearStamps(): void {
  clear(scratch(Scratch.Contact));
  clear(scratch(Scratch.Dose));
}

/** Adds the current dab to the contact and dose planes, within `reachPx` of its centre. Says whether it touched. */
export function stamp(tile: usize, reachPx: f32): bool {
  const centreX = dab(DabField.X) - <f32>slot(tile, Slot.Left);
  const centreY = dab(DabField.Y) - <f32>slot(tile, Slot.Top);
  const contacts = scratch(Scratch.Contact);
  const doses = scratch(Scratch.Dose);
  const right = min(TILE, <i32>(centreX + reachPx) + 1);
  const bottom = min(TILE, <i32>(centreY + reachPx) + 1);
  const perHalfWidth: f32 = 1 / halfWidthOf(DAB_AT);
  let touched = false;

  for (let y = max(0, <i32>(centreY - reachPx)); y < bottom; y++) {
    const dy = <f32>y + 0.5 - centreY;
    for (let x = max(0, <i32>(centreX - reachPx)) & ~3; x < right; x += 4) {
      const at = cellAt(x, y);
      const dx = counting(<f32>x + 0.5 - centreX);
      const contact = contactAt(tile, at, dx, dy);
      if (!anyLane(above(contact, 0))) continue;
      put(contacts, at, most(get(contacts, at), contact));
      put(doses, at, most(get(doses, at), times(mul(contact, firmness), dab(DabField.Dose))));
      put(scratch(Scratch.Across), at, times(across(DAB_AT, DabField.HeadingX, dx, dy), perHalfWidth));
      touched = true;
    }
  }
  return touched;
}
