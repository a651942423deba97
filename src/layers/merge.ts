// Makes one layer of several, with no change to what shows.
import { Plane } from '../../sim/kernel/layout.ts';
import { pileTile } from '../../sim/sheet/pile.ts';
import { rewriteTile } from '../../sim/sheet/rewrite.ts';
import { placeOf, type TileKey } from '../../sim/tiles/grid.ts';
import type { Layer } from '../../sim/tiles/layer.ts';
import { CELLS } from '../../sim/tiles/matte.ts';
import type { Shown } from '../../sim/tiles/shading.ts';
import { HEIGHT_PLANES } from '../../sim/tiles/tile.ts';
import type { Board } from './board.ts';
import { Composer } from './composer.ts';
import { putPixels } from './print.ts';
import { sightOf } from './sight.ts';
import { isPlain, leavesOf, nodesOf, type PaintNode, type Place, paintNode, type Tree } from './tree.ts';

function pilePaint(target: Layer, source: Layer): void {
  for (const key of source.paintedKeys()) source.inspect(key, (upper) => pileTile(target, upper));
}

function addHeight(target: Layer, key: TileKey, { layer, opacity, shareOf }: Shown): void {
  if (!layer.raised.has(key) || !layer.holds(key)) return;
  const shares = shareOf(key);
  layer.inspect(key, (source) =>
    rewriteTile(target, key, false, (tile) => {
      tile.need(Plane.DryHeight);
      for (let cell = 0; cell < CELLS; cell++) {
        const at = placeOf(cell);
        const height = HEIGHT_PLANES.reduce((sum, id) => sum + source.read(id, at), 0);
        tile.write(
          Plane.DryHeight,
          at,
          tile.read(Plane.DryHeight, at) + (height * opacity * (shares?.[cell] ?? 255)) / 255,
        );
      }
    }),
  );
}

const keysOf = (shown: readonly Shown[]): TileKey[] => [...new Set(shown.flatMap(({ layer }) => layer.paintedKeys()))];

/** No paint does what a blend mode or a mask does, so where they act the result is pixels, with the paint's height. */
function bake(board: Board, place: Place, nodes: Tree, target: Layer): void {
  const composer = new Composer(board);
  const added = sightOf(board, nodes).shown.filter(({ layer }) => layer !== target);
  const upper = nodes.filter(({ id }) => board.sheet.layers.get(id) !== target);
  for (const key of keysOf(added)) {
    const covering = composer.compose(
      upper.map((node) => ({ ...node, blend: node.blend === 'clear' ? 'normal' : node.blend })),
      key,
    );
    putPixels(target, key, composer.pixelsLike(place, nodes, key), (cell) => covering[4 * cell + 3] > 0);
    for (const shown of added) addHeight(target, key, shown);
  }
}

/** `nodes` stand side by side from `place` up. Returns the layer that takes their place. */
export function merge(board: Board, place: Place, given: Tree): PaintNode {
  // Layers that share a base are merged as if it were not there, and then clipped to it again.
  const { clipped, name } = given[0];
  const nodes = clipped ? given.map((node) => ({ ...node, clipped: false })) : given;
  const [first] = nodes;
  const kept = first.kind === 'paint' && first.visible && isPlain(first) ? first : paintNode(board.takeId(), name);
  const target = board.paintOf(kept);
  const others = sightOf(board, nodes).shown.filter(({ layer }) => layer !== target);
  const holdsPrint = ({ layer }: Shown): boolean => layer.paintedKeys().some((key) => layer.hasPlane(key, Plane.Print));

  if (nodesOf(nodes).every((node) => !node.visible || isPlain(node)) && !others.some(holdsPrint))
    for (const { layer } of others) pilePaint(target, layer);
  else bake(board, place, nodes, target);
  return { ...kept, clipped, mask: undefined, lockedShape: undefined, role: leavesOf([first])[0]?.role ?? 'paint' };
}
