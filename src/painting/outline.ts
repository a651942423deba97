// A painting's layers, stencils and paper, as plain data.
import type { Paper } from '../../papers/paper.ts';
import type { Rect } from '../../sim/tiles/grid.ts';
import type { Stencil } from '../layers/stencil.ts';
import type { LayerBlend, Node, PaintNode } from '../layers/tree.ts';
import type { Studio } from '../studio/studio.ts';

export interface LayerOutline {
  readonly id: number;
  readonly name: string;
  readonly visible: boolean;
  readonly opacity: number;
  readonly blend: LayerBlend;
  readonly clipped: boolean;
  readonly locked: boolean;
  readonly transparencyLocked: boolean;
  readonly role: PaintNode['role'];
  readonly mask: 'none' | 'enabled' | 'disabled';
  /** Only a group has them. Bottom first. */
  readonly children?: readonly LayerOutline[];
}

/** `width` and `height` are its picture's, before it is scaled. */
export type StencilOutline = Omit<Stencil, 'picture'> & Pick<Rect, 'width' | 'height'>;

export interface Outline {
  readonly paper: Paper;
  readonly showsPaper: boolean;
  /** Bottom first. */
  readonly layers: readonly LayerOutline[];
  readonly currentLayer: number;
  readonly editsMask: boolean;
  readonly stencils: readonly StencilOutline[];
}

function describe(node: Node): LayerOutline {
  const { id, name, visible, opacity, blend, clipped, locked } = node;
  const mask = node.mask ? (node.maskEnabled ? 'enabled' : 'disabled') : 'none';
  const shared = { id, name, visible, opacity, blend, clipped, locked, mask } as const;
  if (node.kind === 'paint') return { ...shared, transparencyLocked: node.lockedShape !== undefined, role: node.role };
  return { ...shared, transparencyLocked: false, role: 'paint', children: node.children.map(describe) };
}

export function outlineOf({ board: { arrangement }, paper }: Studio): Outline {
  const { layers, currentId, editsMask, showsPaper, stencils } = arrangement;
  return {
    paper,
    showsPaper,
    layers: layers.map(describe),
    currentLayer: currentId,
    editsMask,
    stencils: stencils.map(({ picture: { grid }, ...settings }) => ({
      ...settings,
      width: grid.width,
      height: grid.height,
    })),
  };
}
