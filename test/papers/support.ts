import { readdirSync, readFileSync } from 'node:fs';
import { parsePaper } from '../../papers/paper.ts';
import {
  createSurface,
  type Surface,
  type SurfaceFields,
  type SurfaceOptions,
  type SurfaceRecipe,
} from '../../papers/surface/surface.ts';

const PRESET_FOLDER = new URL('../../presets/papers/', import.meta.url);

export const PRESET_IDS = readdirSync(PRESET_FOLDER).map((file) => file.replace('.json', ''));

const FIELD_NAMES = ['relief', 'tone', 'fibre', 'sheet'] as const;

export const recipeOf = (id: string): SurfaceRecipe =>
  parsePaper(JSON.parse(readFileSync(new URL(`${id}.json`, PRESET_FOLDER), 'utf8'))).surface;

export const surfaceOf = (surface: SurfaceRecipe, options: Partial<SurfaceOptions> = {}): Surface =>
  createSurface({ surface, textureScale: 100, deckledEdges: false, seed: 7, width: 4000, height: 4000, ...options });

/** A region's fields, copied so that they outlive the next call. */
export const read = (surface: Surface, left: number, top: number, side: number, pitch = 1): SurfaceFields =>
  structuredClone(surface({ left, top, side, pitch }));

export const mean = (values: Float32Array): number => values.reduce((sum, value) => sum + value, 0) / values.length;

function covariance(a: Float32Array, b: Float32Array): number {
  return a.reduce((sum, value, i) => sum + value * b[i], 0) / a.length - mean(a) * mean(b);
}

export const deviation = (values: Float32Array): number => Math.sqrt(covariance(values, values));

export const correlation = (a: Float32Array, b: Float32Array): number =>
  covariance(a, b) / (deviation(a) * deviation(b));

export const isWithinUnit = (values: Float32Array): boolean => values.every((value) => value >= 0 && value <= 1);

/** How many samples differ between a region and a smaller one that lies off-centre within it. */
export function overlapMismatches(surface: Surface, left: number, top: number, samplesPerPx = 1): number {
  const [side, innerSide, shiftX, shiftY] = [66, 30, 11, 7];
  const outer = read(surface, left, top, side, 1 / samplesPerPx);
  const inner = read(surface, left + shiftX, top + shiftY, innerSide, 1 / samplesPerPx);
  const outerIndex = (i: number): number =>
    (Math.floor(i / innerSide) + shiftY * samplesPerPx) * side + (i % innerSide) + shiftX * samplesPerPx;
  return FIELD_NAMES.flatMap((name) => [...inner[name].filter((value, i) => value !== outer[name][outerIndex(i)])])
    .length;
}
