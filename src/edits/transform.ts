import type { mat2d } from 'gl-matrix';
import { boolean, choice, degrees, list, number, optional, type Values, withDefault } from '../../sim/base/fields.ts';
import { InputError, refuse } from '../../sim/base/input-error.ts';
import { cos, RADIANS_PER_DEGREE, sin } from '../../sim/base/math.ts';
import { point, points, position } from '../../sim/base/points.ts';
import { clearWithin } from '../../sim/sheet/cells.ts';
import { checkRoomToWet } from '../../sim/sheet/memory.ts';
import { NO_PAINT, restoreLayer } from '../../sim/sheet/snapshot.ts';
import { grown, type Rect } from '../../sim/tiles/grid.ts';
import { Matte } from '../../sim/tiles/matte.ts';
import type { Board } from '../layers/board.ts';
import { cellsOf, layCells, type Move, movedMatte, paintedShape } from '../layers/move.ts';
import { amended, checkUnlocked, leavesOf, mapMattes, type Node, placesOf, replaced } from '../layers/tree.ts';
import { affineWarp, carried, meshWarp } from '../layers/warps.ts';
import { edit } from './edit.ts';
import { setSelection } from './selection.ts';

const factor = (help: string) => number(help, { min: 0.01, max: 100, default: 1 });

export const RESAMPLING = withDefault(
  choice('`smooth` is a cubic without haloes, and averages when it shrinks.', ['smooth', 'nearest']),
  'smooth',
);

const TRANSFORM = {
  dx: withDefault(position('How far it moves to the right.'), 0),
  dy: withDefault(position('How far it moves down.'), 0),
  scaleX: factor('How much wider it gets.'),
  scaleY: factor('How much taller it gets.'),
  rotation: degrees('Clockwise, after scaling.', -360, 360),
  flipX: boolean('Swaps its left and right.', false),
  flipY: boolean('Swaps its top and bottom.', false),
  about: optional(point('What it turns and scales about. Left out, it is the centre of its box.')),
  mesh: optional({
    ...list('Where an even lattice over its box goes, before the rest is applied.', points('', 2, 16), 2, 16),
    allowed: '2 to 16 rows of 2 to 16 points',
  }),
  resampling: RESAMPLING,
};

/** What a transform would move: the selection, or else the mask being painted or the current layer's paint. */
export function transformBox(board: Board): Rect | undefined {
  const { selection, editsMask } = board.arrangement;
  return selection?.bounds() ?? (editsMask ? board.sheet.grid.whole : paintedShape(board, board.current.node).bounds());
}

function matrixOf(args: Values<typeof TRANSFORM>, box: Rect): mat2d {
  const { dx, dy, rotation, about = [box.x + box.width / 2, box.y + box.height / 2] } = args;
  const [wide, tall] = [args.flipX ? -args.scaleX : args.scaleX, args.flipY ? -args.scaleY : args.scaleY];
  const isSquare = rotation % 90 === 0;
  const [cosine, sine] = [cos, sin]
    .map((part) => part(rotation * RADIANS_PER_DEGREE))
    .map((part) => (isSquare ? Math.round(part) : part));
  const linear = [wide * cosine, wide * sine, -tall * sine, tall * cosine] as const;
  const turned = carried([...linear, 0, 0], about);
  // A quarter turn of a box with one odd side would land between cells, and blur.
  const settle = isSquare && args.scaleX === 1 && args.scaleY === 1 ? Math.round : Number;
  return [...linear, dx + settle(about[0] - turned[0]), dy + settle(about[1] - turned[1])];
}

function movePaint(board: Board, node: Node, move: Move): void {
  const { sheet, arrangement } = board;
  for (const leaf of leavesOf([node])) {
    const [layer, cells] = [board.paintOf(leaf), cellsOf(board, leaf, arrangement.selection)];
    if (arrangement.selection) clearWithin(layer, arrangement.selection);
    else restoreLayer(sheet, layer, NO_PAINT);
    layCells(layer, cells, move);
  }
}

/** The part of a mask that is selected leaves the mask's own ground behind. */
function movedMask(mask: Matte, selection: Matte | undefined, move: (matte: Matte) => Matte): Matte {
  if (!selection) return move(mask);
  const [landing, moved] = [move(selection), move(mask)];
  return new Matte(mask.grid, mask.ground).withLevels(mask.grid.allKeys(), (x, y) => {
    const left = mask.at(x, y) + ((mask.ground - mask.at(x, y)) * selection.at(x, y)) / 255;
    return left + ((moved.at(x, y) - left) * landing.at(x, y)) / 255;
  });
}

export const TRANSFORM_EDITS = {
  transform: edit({
    title: 'Transform',
    help: 'Moves, scales, turns, flips or warps what is selected of the current layer or group, or else all of it with its mask. Paint keeps its water and height. What leaves the sheet is lost.',
    args: TRANSFORM,
    repaints: true,
    isBulky: true,
    isSlow: true,
    check({ mesh }, path) {
      const odd = mesh?.findIndex(({ length }) => length !== mesh[0].length) ?? -1;
      if (mesh && odd > 0)
        refuse(`${path}.mesh[${odd}]`, `${mesh[0].length} points, as in the first row`, mesh[odd].length);
    },
    plan(board, args) {
      const { current, sheet } = board;
      const { node } = current;
      const { grid } = sheet;
      const { selection, editsMask, layers } = board.arrangement;
      for (const place of placesOf([node], current.parents)) checkUnlocked(place);
      const box = transformBox(board);
      if (!box) throw new InputError(`“${node.name}” has no paint to transform.`);
      const matrix = matrixOf(args, box);
      // Clean water and masks reach beyond the box of the paint.
      const warp = args.mesh
        ? meshWarp(
            args.mesh.map((row) => row.map((knot) => carried(matrix, knot))),
            box,
            grid,
          )
        : affineWarp(matrix, selection ? box : grid.whole, grid);
      const wetTiles = leavesOf([node]).reduce((sum, leaf) => sum + board.paintOf(leaf).awake.size, 0);
      checkRoomToWet(sheet, Math.min(grid.count, wetTiles * Math.max(1, args.scaleX * args.scaleY)));
      const move = { warp, resampling: args.resampling, within: grown(grid.whole, 1) };
      const moveMatte = (matte: Matte): Matte => movedMatte(matte, grid, move);
      const own = selection && new Matte(grid, 0).withTiles(selection.keys().map((key) => [key, selection.tile(key)]));
      return () => {
        if (!editsMask) movePaint(board, node, move);
        if (editsMask)
          board.arrange({ layers: amended(layers, node.id, { mask: movedMask(node.mask as Matte, own, moveMatte) }) });
        else if (!own) board.arrange({ layers: replaced(layers, node.id, () => mapMattes([node], moveMatte)) });
        if (own) setSelection(board, moveMatte(own));
      };
    },
  }),
};
