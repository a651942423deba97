// One step of one tile, in three phases. All tiles finish a phase before any starts the next.
import { borderHolds, borrowBorders, collectFrom, collectSpill, ghostHolds } from './base/borders';
import { carry } from './base/carry';
import { neighbour, plane, setSlot, setting, slot } from './base/grid';
import { borrowBody, isSagging, maySag, sag, sagsOver } from './body/sag';
import {
  CURE_EVERY,
  DRY_EVERY,
  Part,
  PIGMENT_EVERY,
  Plane,
  SAGGING,
  Scratch,
  Setting,
  Side,
  Slot,
  Spill,
  State,
} from './layout';
import { shareOutDrift } from './pigment/burst';
import { needsCuring } from './pigment/cure';
import { dissolve } from './pigment/dissolve';
import { drift, measureMixing } from './pigment/drift';
import { settle } from './pigment/settle';
import { fadeDose } from './tools/dose';
import { accelerate } from './water/accelerate';
import { shareOutSalt } from './water/brine';
import { evaporate } from './water/evaporate';
import { level } from './water/level';
import { shareOutWater } from './water/outflow';
import { traceRim } from './water/rim';
import { spread } from './water/spread';
import { shareOutDamp } from './water/wick';

function movesPigment(tick: i32): bool {
  return tick % PIGMENT_EVERY === 0;
}

function dries(tick: i32): bool {
  return tick % DRY_EVERY === DRY_EVERY - 1;
}

function wicks(): bool {
  return setting(Setting.Wick) > 0;
}

/** Fills the ghost cells that this step's stencils read. */
export function borrow(tile: usize, tick: i32): void {
  borrowBorders(tile, Plane.Film);
  borrowBorders(tile, Plane.Cover);
  borrowBorders(tile, Plane.Advance);
  borrowBorders(tile, Plane.FlowX);
  borrowBorders(tile, Plane.FlowY);
  borrowBorders(tile, Plane.Fine);
  if (dries(tick)) borrowBorders(tile, Plane.Rim);
  if (!movesPigment(tick)) return;
  for (let id: i32 = Plane.Coarse; id < Plane.Loose; id += Part.Count) borrowBorders(tile, id);
  borrowBorders(tile, Plane.Gum);
  borrowBorders(tile, Plane.Damp);
  borrowBorders(tile, Plane.Salt);
  borrowBorders(tile, Plane.Footprint);
  if (maySag(tile)) borrowBody(tile);
}

function noteSpills(tile: usize, sagged: bool): void {
  for (let side = 0; side < Side.Count; side++) {
    const fine = ghostHolds(tile, Plane.Fine, side) ? Spill.Fine : 0;
    const coarse = ghostHolds(tile, Plane.Coarse, side) ? Spill.Coarse : 0;
    const salt = ghostHolds(tile, Plane.Salt, side) ? Spill.Salt : 0;
    const body = sagged && ghostHolds(tile, Plane.Top, side) ? Spill.Body : 0;
    setSlot(tile, Slot.Spilled + side, fine | coarse | salt | body);
  }
}

function movePigment(tile: usize): void {
  if (wicks()) shareOutDamp(tile);
  if (plane(tile, Plane.Salt)) shareOutSalt(tile);
  shareOutDrift(tile);
  measureMixing(tile);
  drift(tile, Plane.Fine);
  drift(tile, Plane.Coarse);
  if (wicks()) carry(tile, Plane.Damp, Scratch.SeepShares);
  carry(tile, Plane.Salt, Scratch.BrineShares);
  const sags = (slot(tile, Slot.WetSides) & SAGGING) !== 0 && maySag(tile);
  if (sags) sag(tile);
  noteSpills(tile, sags);
}

/** Moves water and pigment. Touches no other tile. */
export function flow(tile: usize, tick: i32): void {
  level(tile);
  accelerate(tile);
  shareOutWater(tile);
  if (movesPigment(tick)) movePigment(tile);
  else spread(tile);
  if (dries(tick)) traceRim(tile);
  carry(tile, Plane.Film, Scratch.WaterShares);
}

export function noteWetSides(tile: usize): void {
  const sags = isSagging(tile);
  let sides = sags ? SAGGING : 0;
  for (let side = 0; side < Side.Count; side++) {
    const isWet = borderHolds(tile, Plane.Cover, side, 0) || borderHolds(tile, Plane.Damp, side, 0);
    if (isWet || (sags && sagsOver(tile, side))) sides |= 1 << side;
  }
  setSlot(tile, Slot.WetSides, sides);
}

/** Ghost cells hold spilled paint only in tiles that have just sagged. */
function collectBody(tile: usize): void {
  for (let side = 0; side < Side.Count; side++) {
    const beyond = neighbour(tile, side);
    if (!beyond || !(slot(beyond, Slot.Spilled + (side ^ 2)) & Spill.Body)) continue;
    for (let id: i32 = Plane.Top; id < Plane.Count; id++) collectFrom(tile, id, side);
  }
}

/** Takes in what flowed over from the neighbours, then runs the processes that stay within a cell. */
export function collect(tile: usize, tick: i32): void {
  collectSpill(tile, Plane.Film);
  if (movesPigment(tick)) {
    if (wicks()) collectSpill(tile, Plane.Damp);
    for (let id: i32 = Plane.Salt; id < Plane.FineSettled; id++) collectSpill(tile, id);
    collectBody(tile);
  }
  if (dries(tick)) {
    evaporate(tile);
    dissolve(tile);
    settle(tile, Plane.Fine);
    settle(tile, Plane.Coarse);
    fadeDose(tile);
  }
  if (tick % CURE_EVERY === CURE_EVERY - 1 && needsCuring(tile)) {
    setSlot(tile, Slot.State, slot(tile, Slot.State) | State.Uncured);
  }
  noteWetSides(tile);
}
