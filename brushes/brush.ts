import { formatVersion, optional, parseTable, text, type Values } from '../sim/base/fields.ts';
import { drivesField } from './drives.ts';
import { DIALS } from './settings/all.ts';

/** Everything a stroke may override. */
export const BRUSH_SETTINGS = { ...DIALS, drives: drivesField };

export const BRUSH_FILE = {
  version: formatVersion(1),
  name: text('Name shown to the painter.', 80),
  group: optional(text('Heading that it is listed under.', 80)),
  ...BRUSH_SETTINGS,
};

export type BrushSettings = Values<typeof BRUSH_SETTINGS>;
export type Brush = Values<typeof BRUSH_FILE>;

/** Checks a brush preset, as stored in a file, and fills in its defaults. */
export const parseBrush = (value: unknown, path = ''): Brush => parseTable(BRUSH_FILE, value, path);
