// The library, the same in Node and the browser. Every export here is a promise to keep.
export { BRUSH_PANELS, type Brush } from '../brushes/brush.ts';
export type { PenPoint } from '../brushes/pen.ts';
export { PAPER_PANELS, type Paper } from '../papers/paper.ts';
export { surfaceFromPicture } from '../papers/surface/surface.ts';
export type { ChoiceField, Field, NumberField } from '../sim/base/fields.ts';
export { InputError } from '../sim/base/input-error.ts';
export type { Paint } from '../sim/color/paint.ts';
export type { Rect } from '../sim/tiles/grid.ts';
export { type Command, type CommandInfo, listCommands } from './commands/parse.ts';
export { encodePng } from './files/png.ts';
export { readBrush, readPaper } from './files/preset-files.ts';
export { readScene, type Scene } from './files/scene.ts';
export { listPresets } from './library/presets.ts';
export { type PaintingOptions, SHEET_SIZE } from './painting/options.ts';
export { createPainting, type LiveStroke, type Painting } from './painting/painting.ts';
export type { Picture, ReadOptions } from './painting/pixels.ts';
export type { Report, Status } from './painting/report.ts';
export type { StrokeOptions } from './studio/stroke.ts';
