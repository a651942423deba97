import type { Brush } from '../../brushes/brush.ts';
import { paperConditions } from '../../papers/conditions.ts';
import { PAPER_PANELS, type Paper } from '../../papers/paper.ts';
import { createSurface, type Surface } from '../../papers/surface/surface.ts';
import { hash } from '../../sim/base/random.ts';
import type { Machine } from '../../sim/machine/machine.ts';
import { booked } from '../../sim/sheet/audit.ts';
import { makeRoom } from '../../sim/sheet/memory.ts';
import { Sheet, type Tilt } from '../../sim/sheet/sheet.ts';
import { Camera } from '../../sim/sheet/snapshot.ts';
import { Grid } from '../../sim/tiles/grid.ts';
import { EDITS, type EditType } from '../edits/all.ts';
import type { Edit } from '../edits/edit.ts';
import { Board } from '../layers/board.ts';
import { settleOverlay } from '../layers/overlay.ts';
import { brushShelf } from '../library/presets.ts';
import { type Format, History, type Moment } from './history.ts';
import { type Input, SHEET_ACTIONS } from './inputs.ts';
import { Stroke, type StrokeSettings } from './stroke.ts';
import { checkStrokable } from './target.ts';

const SURFACE_KEYS = ['surface', 'textureScale', 'deckledEdges'] as const;
const LOOK_KEYS = ['surface', ...Object.keys({ ...PAPER_PANELS.surface, ...PAPER_PANELS.light })] as (keyof Paper)[];

export const MOST_BRUSHES_KEPT = 128;

const differ = (a: Paper, b: Paper, keys: readonly (keyof Paper)[]): boolean =>
  keys.some((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));

/** Everything about one painting that commands act on. */
export class Studio {
  readonly sheet: Sheet;
  readonly board: Board;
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
    public format: Format,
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
    this.board = new Board(this.sheet);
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
  checkpoint(joins = false): void {
    this.endStroke();
    this.history.record(joins);
  }

  /** One that is refused changes nothing, and leaves no step to undo. */
  edit(type: EditType, args: Record<string, unknown>): void {
    const edit: Edit = EDITS[type];
    const { board } = this;
    const planned = board.arrangement;
    this.endStroke();
    const doing = edit.plan(board, args);
    this.checkpoint(args.joins === true);
    this.perform(edit, () => (board.arrangement === planned ? doing : edit.plan(board, args)));
    if (edit.isBulky) this.history.noteGap();
    else this.history.note({ kind: 'edit', type, args });
    this.changeCount++;
  }

  beginStroke(settings: StrokeSettings): Stroke {
    checkStrokable(this.board);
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

  travel(way: 'undo' | 'redo'): void {
    this.endStroke();
    const moment = this.history[way]();
    if (!moment) return;
    this.goTo(moment);
    this.changeCount++;
  }

  /** Its wet tiles are copied only as they change: see `Camera`. */
  capture(): Moment {
    const { strokeCount, format, paper, tilt } = this;
    return { sheet: this.camera.take(), arrangement: this.board.arrangement, strokeCount, format, paper, tilt };
  }

  goTo({ sheet, arrangement, strokeCount, paper, tilt }: Moment): void {
    this.camera.finish();
    this.apply({ kind: 'paper', paper });
    this.apply({ kind: 'tilt', tilt });
    this.board.restore(arrangement, () => this.camera.restore(sheet));
    this.strokeCount = strokeCount;
  }

  /** Settling comes first and may change the layers, so the edit is planned after it. */
  private perform({ repaints }: Edit, plan: () => () => void): void {
    this.camera.finish();
    settleOverlay(this.board);
    if (repaints) booked(this.sheet, plan());
    else plan()();
    this.board.lookAtFluid();
  }

  private settleWhenDry(): void {
    const { overlay } = this.board.arrangement;
    if (overlay && !this.stroke && this.board.paintOf(overlay).awake.size === 0) settleOverlay(this.board);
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
          this.settleWhenDry();
        }
        break;
      case 'begin':
        this.stroke = new Stroke(this.board, input.settings, hash(this.format.seed, 2, this.strokeCount++));
        break;
      case 'move':
        this.tilesDriedEarly += makeRoom(sheet);
        this.stroke?.move(input.sample);
        break;
      case 'end':
        this.stroke?.lift();
        this.stroke = undefined;
        this.settleWhenDry();
        break;
      case 'act':
        this.camera.finish();
        // Drying only to damp is the one action that strokes in a blend mode can take while they are apart.
        if (input.action !== 'fastDry') settleOverlay(this.board);
        SHEET_ACTIONS[input.action](sheet);
        break;
      case 'edit':
        this.perform(EDITS[input.type], () => (EDITS[input.type] as Edit).plan(this.board, input.args));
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
    if (differ(paper, this.paper, LOOK_KEYS)) this.board.redraw(sheet.grid.allKeys());
    this.paper = paper;
    sheet.setConditions(paperConditions(paper, this.surface));
  }
}
