import { BAND_TO_RGB } from '../color/bands.ts';
import { encodeSrgb } from '../color/srgb.ts';
import {
  APRON_SIDE,
  GAMMA_AT,
  GAMMA_STEPS,
  INSIDE_AT,
  JOBS_AT,
  ORIGIN,
  type Phase,
  Scratch,
  SETTINGS_AT,
  Setting,
  STRIDE,
  TILE,
} from '../kernel/layout.ts';
import { Heap } from './heap.ts';
import { type Address, compileKernel, type Kernel } from './kernel.ts';

/** What a helper thread needs to join in: it instantiates the module, then calls `useBench` and `serve`. */
export interface HelperBrief {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly bench: Address;
}

/** Starts a thread, and returns how to stop it. The platform supplies this. */
export type StartHelper = (brief: HelperBrief) => () => void;

/** One painting's kernel, memory and threads. */
export class Machine {
  private readonly bench: Address;
  private readonly helperStops: (() => void)[] = [];

  static async create(): Promise<Machine> {
    const module = await compileKernel();
    const heap = new Heap();
    const instance = await WebAssembly.instantiate(module, { env: { memory: heap.memory } });
    return new Machine(module, instance.exports as unknown as Kernel, heap);
  }

  private constructor(
    private readonly module: WebAssembly.Module,
    readonly kernel: Kernel,
    readonly heap: Heap,
  ) {
    this.bench = this.buildBench();
    kernel.useBench(this.bench);
    for (let y = 0; y < TILE; y++) {
      const rowStart = INSIDE_AT / 4 + ORIGIN + y * STRIDE;
      heap.words.fill(-1, rowStart, rowStart + TILE);
    }
    const gamma = new Uint8Array(heap.memory.buffer, GAMMA_AT, GAMMA_STEPS);
    for (let index = 0; index < GAMMA_STEPS; index++) {
      const root = index / (GAMMA_STEPS - 1);
      gamma[index] = Math.round(255 * encodeSrgb(root * root));
    }
    this.set(Setting.BandToRgb, ...BAND_TO_RGB.flat());
  }

  /** Helpers join whenever they are ready: the result does not depend on who steps which tile. */
  addHelper(start: StartHelper): void {
    this.helperStops.push(start({ module: this.module, memory: this.heap.memory, bench: this.buildBench() }));
  }

  set(first: Setting, ...values: number[]): void {
    this.heap.floats.set(values, SETTINGS_AT / 4 + first);
  }

  scratch(id: Scratch): Address {
    return this.heap.words[this.bench / 4 + id];
  }

  runPhase(phase: Phase, tiles: readonly { readonly address: Address }[], tick: number): void {
    for (let index = 0; index < tiles.length; index++) this.heap.words[JOBS_AT / 4 + index] = tiles[index].address;
    this.kernel.runPhase(phase, tiles.length, tick);
  }

  dispose(): void {
    for (const stop of this.helperStops.splice(0)) stop();
  }

  private buildBench(): Address {
    const table = this.heap.takeTable();
    const planes = Array.from({ length: Scratch.Count }, (_, id) =>
      id === Scratch.Heights ? this.heap.takeBlock(4 * APRON_SIDE * APRON_SIDE) : this.heap.takePlane(),
    );
    this.heap.words.set(planes, table / 4);
    return table;
  }
}
