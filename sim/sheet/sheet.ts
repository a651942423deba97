import { cos, hypot, RADIANS_PER_DEGREE, sin } from '../base/math.ts';
import { type Bead, runBeads } from '../drips/beads.ts';
import { spawnDrips } from '../drips/spawn.ts';
import { GRAVITY, Setting, State } from '../kernel/layout.ts';
import type { Machine } from '../machine/machine.ts';
import type { Conditions } from '../tiles/conditions.ts';
import type { Grid } from '../tiles/grid.ts';
import { Ground } from '../tiles/ground.ts';
import { Layer } from '../tiles/layer.ts';
import { emptyLedger, type Ledger } from '../tiles/ledger.ts';
import type { Residue } from '../tiles/residue.ts';
import { stepLayer } from '../tiles/solver.ts';
import { isRestless, tendWorkable } from '../tiles/workable.ts';

export interface Tilt {
  /** Downhill, in degrees: 0 is right, 90 is down. */
  readonly direction: number;
  /** In degrees from flat. */
  readonly angle: number;
}

/** Paper with paint and water on it, moving in fixed steps. */
export class Sheet {
  readonly layer: Layer;
  ledger: Ledger = emptyLedger();
  beads: readonly Bead[] = [];
  /** What a dirty brush has kept from its last stroke. */
  residue: Residue | undefined;
  /** Times the slow processes. Undo turns it back, so the water goes on exactly as it would have. */
  tick = 0;
  /** Gravity along the sheet: a vector of length 1 when it stands upright. */
  downhill: readonly [number, number] = [0, 0];
  private readonly ground: Ground;

  constructor(
    readonly machine: Machine,
    readonly grid: Grid,
    readonly seed: number,
    conditions: Conditions,
  ) {
    this.ground = new Ground(machine, seed, conditions);
    this.layer = new Layer(machine, grid, this.ground);
  }

  get conditions(): Conditions {
    return this.ground.conditions;
  }

  /** No water is left, and no oil or acrylic is workable. */
  get isDry(): boolean {
    return this.layer.wetTiles().length === 0 && this.layer.workable.size === 0;
  }

  /** Steps would change nothing. Oil can be wet and still. */
  get isStill(): boolean {
    return this.layer.wetTiles().length === 0 && !isRestless(this.layer, hypot(...this.downhill));
  }

  get hasFilm(): boolean {
    return this.layer.wetTiles().some((tile) => tile.is(State.Film));
  }

  /** Acts at once, also on paint that is still wet. */
  setConditions(conditions: Conditions): void {
    this.ground.change(conditions);
    this.layer.relayGround();
  }

  setTilt({ direction, angle }: Tilt): void {
    const steepness = sin(angle * RADIANS_PER_DEGREE);
    const radians = direction * RADIANS_PER_DEGREE;
    const snapped = (part: number): number => (Math.abs(part) < 1e-9 ? 0 : steepness * part);
    this.downhill = [snapped(cos(radians)), snapped(sin(radians))];
    this.machine.set(Setting.TiltX, GRAVITY * this.downhill[0], GRAVITY * this.downhill[1]);
  }

  step(): void {
    this.beads = runBeads(this, [...this.beads, ...spawnDrips(this, this.beads)]);
    tendWorkable(this.layer, this.tick, hypot(...this.downhill));
    stepLayer(this.layer, this.tick++, this.ledger);
  }
}
