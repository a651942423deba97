import { cos, RADIANS_PER_DEGREE, sin } from '../base/math.ts';
import { type Bead, runBeads } from '../drips/beads.ts';
import { spawnDrips } from '../drips/spawn.ts';
import { Scratch, Setting, State, TILE } from '../kernel/layout.ts';
import type { Machine } from '../machine/machine.ts';
import type { Conditions } from '../tiles/conditions.ts';
import type { Grid, TileKey } from '../tiles/grid.ts';
import { Ground } from '../tiles/ground.ts';
import { Layer } from '../tiles/layer.ts';
import { emptyLedger, type Ledger } from '../tiles/ledger.ts';
import { stepLayer } from '../tiles/solver.ts';

// Px per step squared on an upright sheet. Against the water's pressure it heaps a bead about 15 px wide.
const GRAVITY = 0.0075;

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
  /** Times the slow processes. Undo turns it back, so the water goes on exactly as it would have. */
  tick = 0;
  /** Gravity along the sheet: a vector of length 1 when it stands upright. */
  downhill: readonly [number, number] = [0, 0];
  private ground: Ground;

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

  get isDry(): boolean {
    return this.layer.wetTiles().length === 0;
  }

  get hasFilm(): boolean {
    return this.layer.wetTiles().some((tile) => tile.is(State.Film));
  }

  /** Acts at once, also on paint that is still wet. */
  setConditions(conditions: Conditions): void {
    this.ground = new Ground(this.machine, this.seed, conditions);
    this.layer.changeGround(this.ground);
  }

  setTilt({ direction, angle }: Tilt): void {
    const steepness = sin(angle * RADIANS_PER_DEGREE);
    const radians = direction * RADIANS_PER_DEGREE;
    this.downhill = [steepness * cos(radians), steepness * sin(radians)];
    this.machine.set(Setting.TiltX, GRAVITY * this.downhill[0], GRAVITY * this.downhill[1]);
  }

  step(): void {
    this.beads = runBeads(this, [...this.beads, ...spawnDrips(this, this.beads)]);
    stepLayer(this.layer, this.tick++, this.ledger);
  }

  /** A tile's picture as 64 rows of RGBA, valid until the next call. */
  shade(key: TileKey, showWet: boolean): Uint8ClampedArray {
    const { kernel, heap } = this.machine;
    this.layer.inspect(key, true, (tile) => kernel.shade(tile.address, showWet));
    return new Uint8ClampedArray(heap.memory.buffer, this.machine.scratch(Scratch.Pixels), TILE * TILE * 4);
  }
}
