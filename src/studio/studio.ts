import type { Brush } from '../../brushes/brush.ts';
import { paperConditions } from '../../papers/conditions.ts';
import { PAPER_PANELS, type Paper } from '../../papers/paper.ts';
import { createSurface, type Surface } from '../../papers/surface/surface.ts';
import { hash } from '../../sim/base/random.ts';
import type { Machine } from '../../sim/machine/machine.ts';
import { makeRoom } from '../../sim/sheet/memory.ts';
import { Sheet, type Tilt } from '../../sim/sheet/sheet.ts';
import { Camera } from '../../sim/sheet/snapshot.ts';
import { Grid } from '../../sim/tiles/grid.ts';
import { brushShelf } from '../library/presets.ts';
import { History, type Moment } from './history.ts';
import { type Input, SHEET_ACTIONS } from './inputs.ts';
import { Stroke, type StrokeSettings } from './stroke.ts';

const SURFACE_KEYS = ['surface', 'textureScale', 'deckledEdges'] as const;
const LOOK_KEYS = ['surface', ...Object.keys({ ...PAPER_PANELS.surface, ...PAPER_PANELS.light })] as (keyof Paper)[];

export const MOST_BRUSHES_KEPT = 128;

const differ = (a: Paper, b: Paper, keys: readonly (keyof Paper)[]): boolean =>
  keys.some((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));

/** What never changes about a painting. */
export interface Format {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  readonly seed: number;
}

/** Everything about one painting that commands act on. */
export class Studio {
  readonly sheet: Sheet;
  readonly camera: Camera;
  readonly history: History;
  /** The latest settings of each brush that has been used, by group and name. */
  readonly brushesUsed = new Map<string, Brush>();
  stroke: Stroke | undefined;
  tilt: Tilt = { direction: 90, angle: 0 };
  steps = 0;
  tilesDriedEarly = 0;
  /** Counts everything but the passing of time. */
  changeCount = 0;
  private strokeCount = 0;
  private surface: Surface;

  constructor(
    machine: Machine,
    readonly format: Format,
    public paper: Paper,
    undoBudgetBytes: number,
  ) {
    this.surface = createSurface({ ...paper, ...format });
    this.sheet = new Sheet(
      machine,
      new Grid(format.width, format.height),
      format.seed,
      paperConditions(paper, this.surface),
    );
    this.camera = new Camera(this.sheet);
    this.history = new History(undoBudgetBytes, {
      capture: () => this.capture(),
      relive: (from, inputs) => {
        if (from) this.goTo(from);
        for (const input of inputs) this.apply(input);
      },
      forget: (moments) => this.camera.recycle(moments.map(({ sheet }) => sheet)),
    });
  }

  /** The one way in: it changes the sheet, and notes what it did. */
  take(input: Input): void {
    this.apply(input);
    this.history.note(input);
    if (input.kind === 'steps') this.steps += input.count;
    else this.changeCount++;
  }

  step(): void {
    this.take({ kind: 'steps', count: 1 });
  }

  /** Ends any stroke in progress, and marks a point that undo comes back to. */
  checkpoint(): void {
    this.endStroke();
    this.history.record();
  }

  beginStroke(settings: StrokeSettings): Stroke {
    this.checkpoint();
    this.keepBrush(brushShelf.resolve(settings.brush));
    this.take({ kind: 'begin', settings });
    return this.stroke as Stroke;
  }

  endStroke(): void {
    if (this.stroke) this.take({ kind: 'end' });
  }

  keepBrush(brush: Brush): void {
    const key = `${brush.group}/${brush.name}`;
    this.brushesUsed.delete(key);
    this.brushesUsed.set(key, brush);
    if (this.brushesUsed.size > MOST_BRUSHES_KEPT)
      this.brushesUsed.delete(this.brushesUsed.keys().next().value as string);
  }

  /** The paper and the tilt stay as they are. */
  travel(way: 'undo' | 'redo'): void {
    this.endStroke();
    const { paper, tilt } = this;
    const moment = this.history[way]();
    if (!moment) return;
    this.goTo({ ...moment, paper, tilt });
    this.history.note({ kind: 'paper', paper });
    this.history.note({ kind: 'tilt', tilt });
    this.changeCount++;
  }

  /** Its wet tiles are copied only as they change: see `Camera`. */
  capture(): Moment {
    return { sheet: this.camera.take(), strokeCount: this.strokeCount, paper: this.paper, tilt: this.tilt };
  }

  goTo({ sheet, strokeCount, paper, tilt }: Moment): void {
    this.apply({ kind: 'paper', paper });
    this.apply({ kind: 'tilt', tilt });
    this.camera.restore(sheet);
    this.strokeCount = strokeCount;
  }

  private apply(input: Input): void {
    const { sheet } = this;
    switch (input.kind) {
      case 'steps':
        this.camera.finish();
        for (let left = input.count; left > 0; left--) {
          this.stroke?.holdForStep();
          this.tilesDriedEarly += makeRoom(sheet);
          sheet.step();
        }
        break;
      case 'begin':
        this.stroke = new Stroke(sheet, input.settings, hash(this.format.seed, 2, this.strokeCount++));
        break;
      case 'move':
        this.tilesDriedEarly += makeRoom(sheet);
        this.stroke?.move(input.sample);
        break;
      case 'end':
        this.stroke?.lift();
        this.stroke = undefined;
        break;
      case 'act':
        this.camera.finish();
        SHEET_ACTIONS[input.action](sheet);
        break;
      case 'tilt':
        this.tilt = input.tilt;
        sheet.setTilt(input.tilt);
        break;
      case 'paper':
        if (input.paper !== this.paper) this.changePaper(input.paper);
    }
  }

  private changePaper(paper: Paper): void {
    const { sheet } = this;
    if (differ(paper, this.paper, SURFACE_KEYS)) this.surface = createSurface({ ...paper, ...this.format });
    if (differ(paper, this.paper, LOOK_KEYS)) for (const key of sheet.grid.allKeys()) sheet.layer.changed.add(key);
    this.paper = paper;
    sheet.setConditions(paperConditions(paper, this.surface));
  }
}
