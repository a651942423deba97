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
  /** What each past moment holds beyond the one after it. The newest is not measured yet. */
  private readonly pastBytes: number[] = [];

  /** The latest step is kept whatever it costs, unless the budget is 0. */
  constructor(private readonly budgetBytes: number) {}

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

  private push(moment: Moment): void {
    const previous = this.past.at(-1);
    if (previous) this.pastBytes[this.past.length - 1] = snapshotBytes(previous.sheet, moment.sheet);
    this.past.push(moment);
    this.pastBytes[this.past.length - 1] = snapshotBytes(moment.sheet, moment.sheet);

    let bytes = this.pastBytes.reduce((sum, each) => sum + each, 0);
    while (this.past.length > MAX_STEPS || (this.past.length > 1 && bytes > this.budgetBytes)) {
      this.past.shift();
      bytes -= this.pastBytes.shift() ?? 0;
    }
  }
}
