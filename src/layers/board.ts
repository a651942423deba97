import { paperConditions } from '../../papers/conditions.ts';
import { PAPER_PANELS, type Paper } from '../../papers/paper.ts';
import { createSurface, type Surface } from '../../papers/surface/surface.ts';
import type { Point } from '../../sim/base/points.ts';
import type { Machine } from '../../sim/machine/machine.ts';
import type { Cells } from '../../sim/sheet/cells.ts';
import { Sheet, SPARE_LAYER } from '../../sim/sheet/sheet.ts';
import { Grid, type Rect, type TileKey } from '../../sim/tiles/grid.ts';
import type { Layer } from '../../sim/tiles/layer.ts';
import { shapeOf } from '../../sim/tiles/shape.ts';
import type { Liquid } from '../../sim/tools/liquify.ts';
import { type Arrangement, FIRST_ARRANGEMENT } from './arrangement.ts';
import { tilesChanged } from './changes.ts';
import { amended, leavesOf, locate, type Node, type Place } from './tree.ts';
import { isFluid, wallsIn } from './walls.ts';

const SURFACE_KEYS = ['surface', 'textureScale', 'deckledEdges'] as const;
const LOOK_KEYS = ['surface', ...Object.keys({ ...PAPER_PANELS.surface, ...PAPER_PANELS.light })] as (keyof Paper)[];

const differ = (a: Paper, b: Paper, keys: readonly (keyof Paper)[]): boolean =>
  keys.some((key) => JSON.stringify(a[key]) !== JSON.stringify(b[key]));

export interface Format {
  readonly width: number;
  readonly height: number;
  readonly dpi: number;
  readonly seed: number;
  readonly paperOrigin?: Point;
}

/** Paint that has been copied, and where it lay. */
export interface Cutting {
  readonly cells: Cells;
  readonly bounds: Rect;
}

/** A sheet, its paper and the arrangement of its layers, kept in step. */
export class Board {
  readonly sheet: Sheet;
  /** Undo leaves it alone. */
  clipboard: Cutting | undefined;
  /** It lasts from one liquifying stroke to the next, if nothing else happens between them. */
  liquid: Liquid | undefined;
  private arranged = FIRST_ARRANGEMENT;
  private surface: Surface;

  constructor(
    machine: Machine,
    public format: Format,
    public paper: Paper,
  ) {
    this.surface = createSurface({ ...paper, ...format });
    this.sheet = new Sheet(
      machine,
      new Grid(format.width, format.height),
      format.seed,
      paperConditions(paper, this.surface),
    );
    this.arrange({});
  }

  /** A new format leaves the sheet bare, to be arranged and painted again. */
  setSheet(format: Format, paper: Paper): void {
    const { sheet } = this;
    const isRecut = format !== this.format;
    if (!isRecut && paper === this.paper) return;
    if (isRecut) sheet.resize(new Grid(format.width, format.height));
    if (isRecut || differ(paper, this.paper, SURFACE_KEYS)) this.surface = createSurface({ ...paper, ...format });
    if (isRecut || differ(paper, this.paper, LOOK_KEYS)) this.redraw(sheet.grid.allKeys());
    [this.format, this.paper] = [format, paper];
    sheet.setConditions(paperConditions(paper, this.surface));
  }

  get arrangement(): Arrangement {
    return this.arranged;
  }

  get current(): Place {
    return this.locate();
  }

  locate(which: number | string = this.arranged.currentId, path?: string): Place {
    return locate(this.arranged.layers, which, path);
  }

  paintOf({ id }: Pick<Node, 'id'>): Layer {
    return this.sheet.layerFor(id);
  }

  takeId(): number {
    this.arranged = { ...this.arranged, nextId: this.arranged.nextId + 1 };
    return this.arranged.nextId - 1;
  }

  /** Layers that are no longer in the tree lose their paint, and new ones start empty. */
  arrange(changes: Partial<Arrangement>): void {
    const { sheet } = this;
    const next = { ...this.arranged, ...changes };
    this.redraw(tilesChanged(sheet, this.arranged, next));
    this.arranged = next;

    const leaves = new Map(leavesOf(next.layers).map((node) => [node.id, node]));
    const current = leaves.has(next.currentId) && !next.editsMask ? next.currentId : SPARE_LAYER;
    const overlaid = next.overlay && leaves.get(next.overlay.layerId);
    if (next.overlay && overlaid) leaves.set(next.overlay.id, overlaid);
    for (const id of [...sheet.layers.keys()]) if (id !== SPARE_LAYER && !leaves.has(id)) sheet.dropLayer(id);
    const wallsOf = wallsIn(next);
    for (const id of [SPARE_LAYER, ...leaves.keys()]) sheet.layerFor(id).setWalls(wallsOf(leaves.get(id)));
    sheet.layer = sheet.layerFor(next.overlay?.id ?? current);
  }

  /** Goes to an earlier or later arrangement. `restorePaint` brings back the paint that goes with it. */
  restore(arrangement: Arrangement, restorePaint: () => void): void {
    this.arrange({ selection: undefined, overlay: undefined, cloneSource: undefined, ...arrangement });
    restorePaint();
  }

  /** Brings the walls that masking fluid makes up to date with its paint. */
  lookAtFluid(): void {
    let { layers } = this.arranged;
    for (const node of leavesOf(layers).filter((leaf) => isFluid(leaf) || leaf.fluid)) {
      const fluid = isFluid(node) ? shapeOf(this.paintOf(node)) : undefined;
      const isSame =
        fluid?.tiles.size === node.fluid?.tiles.size &&
        fluid?.keys().every((key) => fluid.tile(key) === node.fluid?.tile(key));
      if (!isSame) layers = amended(layers, node.id, { fluid });
    }
    if (layers !== this.arranged.layers) this.arrange({ layers });
  }

  redraw(keys: readonly TileKey[]): void {
    const { relit } = this.sheet.layerFor(SPARE_LAYER);
    for (const key of keys) relit.add(key);
  }

  takeChanged(howeverLittle: boolean): TileKey[] {
    return [...new Set(this.sheet.allLayers.flatMap((layer) => layer.takeChanged(howeverLittle)))];
  }
}
