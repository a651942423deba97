import { color, formatVersion, number, parseTable, share, text, type Values } from '../base/fields.ts';
import { absorptionFor, type Pigment, underSurface } from './pigment.ts';
import { hexToRgb } from './srgb.ts';
import { rgbToBands } from './upsample.ts';

// At full hiding, a unit coat of white reflects nine tenths of the light even over black.
const FULL_SCATTERING = 16;
// No real paint soaks up all of a colour, and one that did would have no tints.
const DARKEST_COAT = 0.004;

export const PAINT_SETTINGS = {
  color: color('What a full coat looks like on white paper.'),
  hiding: share('From transparent at 0 to opaque at 1.', 0),
  strength: number('Tinting strength: how far a little of it goes.', { min: 0.1, max: 10, default: 1 }),
  staining: share('How much of it binds to the paper on drying.', 0.35),
  granulation: share('How much of it is coarse pigment.', 0),
};

const PAINT_FILE = { version: formatVersion(1), name: text('Name shown to the painter.', 80), ...PAINT_SETTINGS };

export type PaintSettings = Values<typeof PAINT_SETTINGS>;
export type Paint = Values<typeof PAINT_FILE>;

export const parsePaint = (value: unknown, path = ''): Paint => parseTable(PAINT_FILE, value, path);

export function pigmentOf({ color, hiding, strength, staining, granulation }: PaintSettings): Pigment {
  const scattering = FULL_SCATTERING * hiding * hiding * hiding;
  const reflectance = rgbToBands(hexToRgb(color));
  return {
    absorption: reflectance.map(
      (value) => strength * absorptionFor(underSurface(Math.max(DARKEST_COAT, value)), scattering),
    ),
    scattering: reflectance.map(() => strength * scattering),
    staining,
    coarse: granulation,
  };
}
