import { SHAPE_MARGIN, TIP_SIDE } from '../../sim/kernel/layout.ts';
import type { Tip } from '../../sim/tools/dab.ts';
import { GRAINS, type GrainName } from './grains.ts';
import { SHAPES, type ShapeName } from './shapes.ts';

type Drawing = (along: number, across: number) => number;

// Pictures never change once drawn, so every painting can share them.
const drawn = new Map<Drawing, Float32Array>();

function draw(drawing: Drawing, position: (texel: number) => number): Float32Array {
  const texel = (index: number): number => drawing(position(index % TIP_SIDE), position(Math.floor(index / TIP_SIDE)));
  const picture = drawn.get(drawing) ?? new Float32Array(TIP_SIDE * TIP_SIDE).map((_, index) => texel(index));
  drawn.set(drawing, picture);
  return picture;
}

export const tipOf = (shape: ShapeName, grain: GrainName): Tip => ({
  shape: draw(SHAPES[shape], (texel) => SHAPE_MARGIN * ((2 * texel) / (TIP_SIDE - 1) - 1)),
  grain: draw(GRAINS[grain], (texel) => texel / TIP_SIDE),
});
