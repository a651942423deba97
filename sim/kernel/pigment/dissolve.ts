import { get, inside, plane, put, ROWS_END, ROWS_START, scratch, setting, VECTOR } from '../base/grid';
import { atMost, line, mul, ramp, times, where } from '../base/vector';
import { Part, Plane, Scratch, SETTLE_EVERY, Setting } from '../layout';
import { liftPrint } from './print';
import { currentAt } from './settle';
import { transfer } from './transfer';

// A current of one px a step dissolves dry paint this many times faster than still water.
const CURRENT_GAIN: f32 = 30;
// A picture runs as an ink-jet print does, this many times sooner than paint.
const PRINT_EASE: f32 = 14;

/** Puts the share of loose dry paint, dust and print given in `Scratch.Rising` back into the water. */
export function liftLoose(tile: usize, printEase: f32 = 1): void {
  if (plane(tile, Plane.Print))
    for (let at = ROWS_START; at < ROWS_END; at += VECTOR)
      liftPrint(tile, at, atMost(times(get(scratch(Scratch.Rising), at), printEase), 1));
  for (let part = 0; part < Part.Stain; part++) {
    transfer(plane(tile, Plane.Loose + part), plane(tile, Plane.Fine + part), scratch(Scratch.Rising));
    if (part < Part.Scattering)
      transfer(plane(tile, Plane.Dust + part), plane(tile, Plane.Fine + part), scratch(Scratch.Rising));
  }
}

/** Standing water slowly takes up dry paint that did not stain. */
export function dissolve(tile: usize): void {
  if (!(plane(tile, Plane.Loose) | plane(tile, Plane.Dust) | plane(tile, Plane.Print))) return;
  const film = plane(tile, Plane.Film);
  const rising = scratch(Scratch.Rising);
  const rate = setting(Setting.Rewet) * <f32>SETTLE_EVERY;
  for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
    const stirred = line(1, CURRENT_GAIN, currentAt(tile, at));
    put(rising, at, where(inside(at), times(mul(ramp(get(film, at), 0, 0.3), stirred), rate)));
  }
  liftLoose(tile, PRINT_EASE);
}
