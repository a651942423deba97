import { BRUSH_SETTINGS, type BrushSettings, parseBrush } from '../../brushes/brush.ts';
import { PAPER_SETTINGS, type PaperSettings, parsePaper } from '../../papers/paper.ts';
import coldPress from '../../presets/papers/cold-press.json';
import { PAINT_SETTINGS, type PaintSettings, parsePaint } from '../../sim/color/paint.ts';
import { colorSetShelf } from './color-sets.ts';
import { Shelf } from './shelf.ts';
import { stencilShelf } from './stencils.ts';

export const brushShelf = new Shelf<BrushSettings>(
  { noun: 'brush', settings: BRUSH_SETTINGS, parse: parseBrush },
  '/brushes/',
  import.meta.glob('../../presets/brushes/**/*.json', { eager: true, import: 'default' }),
);

export const paperShelf = new Shelf<PaperSettings>(
  { noun: 'paper', settings: PAPER_SETTINGS, unnamed: coldPress, parse: parsePaper },
  '/papers/',
  import.meta.glob('../../presets/papers/*.json', { eager: true, import: 'default' }),
);

export const paintShelf = new Shelf<PaintSettings>(
  { noun: 'paint', settings: PAINT_SETTINGS, parse: parsePaint },
  '/paints/',
  import.meta.glob('../../presets/paints/*.json', { eager: true, import: 'default' }),
);

const listed = <Settings extends object>(shelf: Shelf<Settings>) =>
  shelf.ids.map((id) => ({ id, ...shelf.resolve(id) }));

/** Every built-in brush, paper, paint, stencil and colour set, with its id and settings. */
export const listPresets = () => ({
  brushes: listed(brushShelf),
  papers: listed(paperShelf),
  paints: listed(paintShelf),
  stencils: listed(stencilShelf),
  colorSets: listed(colorSetShelf),
});
