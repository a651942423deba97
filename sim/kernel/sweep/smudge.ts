// A smudge swaps a share of each cell's surface with the sample that its lanes hold, whatever that surface is made of.
import { getOne, plane, putOne, scratch } from '../base/grid';
import { mix, unit } from '../base/scalar';
import { DabField, FeelField, Lane, Part, Plane, Scratch } from '../layout';
import { tallyPigment } from '../tools/tally';
import { dab } from '../tools/tip';
import { addToLane, feel, field, lanesPerPx, leftLane, ofLane, setField } from './lanes';

function isVeil(id: i32): bool {
  return id >= Plane.FixedVeil && id < Plane.FixedGlow;
}

/** Veils mix as the share of light they hide, like patches side by side. All else is linear already. */
function linear(tile: usize, id: i32, at: i32): f32 {
  const value = getOne(plane(tile, id), at);
  return isVeil(id) ? value / (1 + value) : value;
}

function isMass(id: i32): bool {
  if (id <= Plane.Loose) return (id - Plane.Fine) % Part.Count === 0;
  if (id <= Plane.Print) return id === Plane.FixedMass || id === Plane.DryHeight || id === Plane.Print;
  return id === Plane.Dust || id === Plane.Under || id === Plane.Top;
}

/** A lane starts out holding what it first touches, so a smudge has no pale beginning. */
function prime(tile: usize, at: i32, record: usize): void {
  if (field(record, Lane.Primed)) return;
  setField(record, Lane.Primed, 1);
  for (let id: i32 = Plane.Fine; id < Plane.Count; id++)
    setField(record, Lane.Sample + id - Plane.Fine, linear(tile, id, at));
}

export function dragSurface(tile: usize, at: i32, visit: f32, wetOnly: bool): void {
  prime(tile, at, leftLane);
  prime(tile, at, leftLane + Lane.Count * 4);
  const gap = getOne(scratch(Scratch.Groove), at);
  const touch =
    unit(0.5 + dab(DabField.Reach) - 2 * gap) * mix(1, getOne(scratch(Scratch.Profile), at), dab(DabField.Streaks));
  const strength = dab(DabField.Mixing) * feel(FeelField.Pickup) * dab(DabField.Dose) * sqrt<f32>(ofLane(Lane.Shed));
  const swapped = unit(visit * touch * strength);
  const absorbed = min<f32>(1, (swapped * lanesPerPx) / feel(FeelField.DragPx));

  for (let id: i32 = Plane.Fine; id < Plane.Count; id++) {
    if (!plane(tile, id) || (wetOnly && id >= Plane.Loose && id < Plane.Under)) continue;
    const here = linear(tile, id, at);
    const difference = ofLane(Lane.Sample + id - Plane.Fine) - here;
    const mixed = max<f32>(0, here + swapped * difference);
    putOne(plane(tile, id), at, mixed < 1e-9 ? 0 : isVeil(id) ? mixed / max<f32>(1e-4, 1 - mixed) : mixed);
    addToLane(Lane.Sample + id - Plane.Fine, -absorbed * difference);
    if (isMass(id)) tallyPigment(max<f32>(0, mixed - here), max<f32>(0, here - mixed));
  }
}
