import { colorSetShelf } from './color-sets.ts';
import { brushShelf, paintShelf, paperShelf } from './presets.ts';
import type { Shelf } from './shelf.ts';
import { stencilShelf } from './stencils.ts';
import { styleShelf } from './styles.ts';

const listed = <Settings extends object>(shelf: Shelf<Settings>) =>
  shelf.ids.map((id) => ({ id, ...structuredClone(shelf.resolve(id)) }));

/** Every built-in preset, with its id and settings. */
export const listPresets = () => ({
  brushes: listed(brushShelf),
  papers: listed(paperShelf),
  paints: listed(paintShelf),
  stencils: listed(stencilShelf),
  styles: listed(styleShelf),
  colorSets: listed(colorSetShelf),
});
