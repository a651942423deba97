import { type Brush, listPresets, type Paint, type Paper, readBrush, readPaint, readPaper } from 'deckle';
import { Collection } from './collection.ts';

const builtIn = listPresets();

export const brushes = new Collection<Brush>('brush', 'watercolor/round', builtIn.brushes, readBrush);
export const papers = new Collection<Paper>('paper', 'cold-press', builtIn.papers, readPaper);
export const paints = new Collection<Paint>('paint', 'cobalt-blue', builtIn.paints, readPaint);
