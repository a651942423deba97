import { LAYER_EDITS } from './layers.ts';
import { MASK_EDITS } from './masks.ts';
import { PICTURE_EDITS } from './pictures.ts';
import { STENCIL_EDITS } from './stencils.ts';

export const EDITS = { ...LAYER_EDITS, ...MASK_EDITS, ...PICTURE_EDITS, ...STENCIL_EDITS };

export type EditType = keyof typeof EDITS;
