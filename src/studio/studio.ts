import type { PenSample } from '../../brushes/pen.ts';
import { paperConditions } from '../../papers/conditions.ts';
import { PAPER_PANELS, type Paper } from '../../papers/paper.ts';
import { createSurface, type Surface } from '../../papers/surface/surface.ts';
import { hash } from '../../sim/base/random.ts';
import type { Machine } from '../../sim/machine/machine.ts';
import { makeRoom } from '../../sim/sheet/memory.ts';
import { Sheet, type Tilt } from '../../sim/sheet/sheet.ts';
import { Camera } from '../../sim/sheet/snapshot.ts';
import type { Grid } from '../../sim/tiles/grid.ts';
import { History, type Moment } from './history.ts';
import { Stroke, type StrokeSettings } from './stroke.ts';

const SURFACE_KEYS = ['surface', 'textureScale', 'deckledEdges'] as const;
const LOOK_KEYS = ['surface', ...Object.keys({ ...PAPER_PANELS.surface, ...PAPER_PANELS.light })] as (keyof Paper)[];

const differ = (a: Paper, b: Paper, keys: readonly (keyof Paper)[]): boolean =>
  keys.some((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));

/** Everything about one painting that commands act on. */
export class Studio {
  readonly sheet: Sheet;
  readonly camera: Camera;
  readonly history: History;
  stroke: Stroke | undefined;
  tilt: Tilt = { direction: 90, angle: 0 };
  steps = 0;
  tilesDriedEarly = 0;
  private strokeCount = 0;
  private surface: Surface;

  constructor(
    machine: Machine,
    private readonly grid: Grid,
    private readonly seed: number,
    public paper: Paper,
    undoBudgetBytes: number,
  ) {
    this.surface = this.surfaceOf(paper);
    this.sheet = new Sheet(machine, grid, seed, paperConditions(paper, this.surface));
    this.camera = new Camera(this.sheet);
    this.history = new History(undoBudgetBytes, (moments) => this.camera.recycle(moments.map(({ sheet }) => sheet)));
  }

  step(): void {
    this.camera.finish();
    this.stroke?.holdForStep();
    this.tilesDriedEarly += makeRoom(this.sheet);
    this.sheet.step();
    this.steps++;
  }

  /** Ends any stroke in progress, and marks a point that undo comes back to. */
  checkpoint(): void {
    this.endStroke();
    this.history.record(this.capture);
    this.camera.finish();
  }

  beginStroke(settings: StrokeSettings): Stroke {
    this.endStroke();
    this.history.record(this.capture);
    this.stroke = new Stroke(this.sheet, settings, hash(this.seed, 2, this.strokeCount++));
    return this.stroke;
  }

  moveStroke(sample: PenSample): void {
    this.tilesDriedEarly += makeRoom(this.sheet);
    this.stroke?.move(sample);
  }

  endStroke(): void {
    this.stroke?.lift();
    this.stroke = undefined;
  }

  travel(way: 'undo' | 'redo'): void {
    this.endStroke();
    const moment = this.history[way](this.capture);
    if (!moment) return;
    this.camera.restore(moment.sheet);
    this.strokeCount = moment.strokeCount;
  }

  setTilt(tilt: Tilt): void {
    this.tilt = tilt;
    this.sheet.setTilt(tilt);
  }

  setPaper(paper: Paper): void {
    if (differ(paper, this.paper, SURFACE_KEYS)) this.surface = this.surfaceOf(paper);
    if (differ(paper, this.paper, LOOK_KEYS)) for (const key of this.grid.allKeys()) this.sheet.layer.changed.add(key);
    this.paper = paper;
    this.sheet.setConditions(paperConditions(paper, this.surface));
  }

  private readonly capture = (): Moment => ({ sheet: this.camera.take(), strokeCount: this.strokeCount });

  private surfaceOf(paper: Paper): Surface {
    return createSurface({ ...paper, seed: this.seed, width: this.grid.width, height: this.grid.height });
  }
}
