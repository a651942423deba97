// What keeps paint and water out of a layer.
import type { Matte } from '../../sim/tiles/matte.ts';
import type { Wall } from '../../sim/tiles/wall.ts';
import type { Arrangement } from './arrangement.ts';
import { wallOfStencil } from './stencil.ts';
import { type PaintNode, placesOf } from './tree.ts';

/** The same wall for the same thing, so a layer can tell that its walls have not moved. */
function remembered<Thing extends object>(build: (thing: Thing) => Wall): (thing: Thing) => Wall {
  const built = new WeakMap<Thing, Wall>();
  return (thing) => {
    if (!built.has(thing)) built.set(thing, build(thing));
    return built.get(thing) as Wall;
  };
}

const stencilWall = remembered(wallOfStencil);
const inside = remembered((matte: Matte) => (x, y) => matte.at(x, y) / 255);
const outside = remembered((matte: Matte) => (x, y) => 1 - matte.at(x, y) / 255);

export const isFluid = ({ role }: PaintNode): boolean => role.endsWith('masking-fluid');

/** Gives the walls of any layer. With no layer, it gives those that a mask is painted within. */
export function wallsIn({ layers, stencils, selection, currentId }: Arrangement): (node?: PaintNode) => Wall[] {
  const stencilled = stencils.filter(({ visible }) => visible).map(stencilWall);
  const fluids = placesOf(layers).flatMap(({ node, parents }) =>
    node.kind === 'paint' && node.fluid && node.visible && parents.every((parent) => parent.node.visible)
      ? (node.role === 'masking-fluid' ? inside : outside)(node.fluid)
      : [],
  );
  return (node) => [
    ...stencilled,
    ...(node && !isFluid(node) ? fluids : []),
    ...(node?.lockedShape ? [outside(node.lockedShape)] : []),
    ...(selection && (!node || node.id === currentId) ? [outside(selection)] : []),
  ];
}
