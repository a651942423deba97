import { type Snapshot, snapshotBytes } from '../../sim/sheet/snapshot.ts';

const MAX_STEPS = 500;

/** All that undo brings back. */
export interface Moment {
  readonly sheet: Snapshot;
  /** Seeds the next stroke, so a stroke that was undone leaves no trace on later ones. */
  readonly strokeCount: number;
}

export class History {
  private readonly past: Moment[] = [];
  private future: Moment[] = [];
  /** What each past moment holds beyond the one after it. */
  private readonly pastBytes: number[] = [];

  /** The latest step is kept whatever it costs, unless the budget is 0. */
  constructor(
    private readonly budgetBytes: number,
    private readonly onForget: (moments: Moment[]) => void,
  ) {}

  get bytes(): number {
    return this.pastBytes.reduce((sum, each) => sum + each, 0);
  }

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  record(capture: () => Moment): void {
    this.future = [];
    if (this.budgetBytes > 0) this.push(capture());
  }

  undo(capture: () => Moment): Moment | undefined {
    if (this.canUndo) this.future.push(capture());
    this.pastBytes.pop();
    return this.past.pop();
  }

  redo(capture: () => Moment): Moment | undefined {
    if (this.canRedo) this.push(capture());
    return this.future.pop();
  }

  /** The newest moment is still being copied, so it is taken to be as large as the one before it. */
  private push(moment: Moment): void {
    const previous = this.past.at(-1);
    const latestBytes = previous ? snapshotBytes(previous.sheet, moment.sheet) : 0;
    if (previous) this.pastBytes[this.past.length - 1] = latestBytes;
    this.past.push(moment);
    this.pastBytes[this.past.length - 1] = latestBytes;

    const forgotten: Moment[] = [];
    while (this.past.length > MAX_STEPS || (this.past.length > 1 && this.bytes > this.budgetBytes)) {
      forgotten.push(...this.past.splice(0, 1));
      this.pastBytes.shift();
    }
    this.onForget(forgotten);
  }
}
