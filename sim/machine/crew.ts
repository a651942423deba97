// The threads that share a painting's work, and the list of jobs they take it from.
import { APRON_SIDE, JOBS_AT, Job, PLANE_BYTES, Scratch, type Task, TILE } from '../kernel/layout.ts';
import type { Heap } from './heap.ts';
import type { Address, Kernel } from './kernel.ts';

// Jobs that leave a result in scratch planes go out in batches of this many.
const BATCH = 12;

/** What a helper thread needs to join in: it instantiates the module, then calls `joinCrew` and `serve`. */
export interface HelperBrief {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly bench: Address;
}

/** Starts a thread, and returns how to stop it. The platform supplies this, and calls `onDeath` if the thread ends. */
export type StartHelper = (brief: HelperBrief, onDeath: () => void) => () => void;

/** One task for each of some tiles, with what the host does before and after. Both see the job's own scratch planes. */
export interface Errand<Item> {
  readonly task: Task;
  readonly shared: number;
  prepare(item: Item): { tile: Address; argument?: number };
  finish(item: Item, result: number): void;
}

export class Crew {
  /** Helpers that have died. The work goes on without them. */
  lost = 0;
  private readonly helpers = new Set<() => void>();
  private readonly ownBench: Address;
  private readonly jobBenches: Address[] = [];
  private bench: Address;

  constructor(
    private readonly module: WebAssembly.Module,
    private readonly kernel: Kernel,
    private readonly heap: Heap,
  ) {
    this.ownBench = this.buildBench();
    this.bench = this.ownBench;
    kernel.joinCrew(this.ownBench);
  }

  get size(): number {
    return 1 + this.helpers.size;
  }

  /** Helpers join whenever they are ready: the result does not depend on who does which job. */
  addHelper(start: StartHelper): void {
    const stop = start({ module: this.module, memory: this.heap.memory, bench: this.buildBench() }, () => {
      if (this.helpers.delete(stop)) this.lost++;
    });
    this.helpers.add(stop);
  }

  dismiss(): void {
    const stops = [...this.helpers];
    this.helpers.clear();
    for (const stop of stops) stop();
  }

  scratch(id: Scratch): Address {
    return this.heap.words[this.bench / 4 + id];
  }

  post(index: number, tile: Address, task: Task, bench = 0, argument = 0): void {
    const at = JOBS_AT / 4 + index * Job.Count;
    const { words } = this.heap;
    words[at + Job.Tile] = tile;
    words[at + Job.Task] = task;
    words[at + Job.Bench] = bench;
    words[at + Job.Argument] = argument;
  }

  /** Runs the jobs that have been posted. */
  run(count: number, shared: number): void {
    if (this.kernel.runJobs(count, shared)) return;
    // A helper died with a job in its hands, and there is no telling which.
    this.lost += this.helpers.size;
    this.dismiss();
    this.kernel.finishAlone(count);
  }

  /** Every item is prepared and finished in its turn, whoever does the work between. */
  runErrand<Item>(items: readonly Item[], errand: Errand<Item>): void {
    // Alone, it is quicker to finish each while its planes are still in the cache.
    const batch = this.helpers.size > 0 ? BATCH : 1;
    for (let first = 0; first < items.length; first += batch) {
      const taken = items.slice(first, first + batch);
      taken.forEach((item, index) => {
        this.jobBenches[index] ??= this.buildBench();
        this.use(this.jobBenches[index]);
        const { tile, argument } = errand.prepare(item);
        this.post(index, tile, errand.task, this.bench, argument);
      });
      this.run(taken.length, errand.shared);
      taken.forEach((item, index) => {
        this.use(this.jobBenches[index]);
        errand.finish(item, this.heap.words[JOBS_AT / 4 + index * Job.Count + Job.Result]);
      });
    }
    this.use(this.ownBench);
  }

  private use(bench: Address): void {
    this.bench = bench;
    this.kernel.useBench(bench);
  }

  /** The planes lie end to end, which the kernel relies on for each set of shares. */
  private buildBench(): Address {
    const table = this.heap.takeTable();
    const first = this.heap.takeBlock(Scratch.Count * PLANE_BYTES);
    const planes = Array.from({ length: Scratch.Count }, (_, id) => first + id * PLANE_BYTES);
    planes[Scratch.Heights] = this.heap.takeBlock(4 * APRON_SIDE * APRON_SIDE);
    planes[Scratch.Colors] = this.heap.takeBlock(16 * TILE * TILE);
    this.heap.words.set(planes, table / 4);
    return table;
  }
}
