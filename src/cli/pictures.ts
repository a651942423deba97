import { InputError, refuse } from '../../sim/base/input-error.ts';
import {
  checkWriteOptions,
  formatOfName,
  PICTURE_FORMATS,
  type PictureFormat,
  readPictureFile,
  type WriteOptions,
} from '../files/pictures/index.ts';
import type { PictureDocument, PictureLayer } from '../pictures/document.ts';
import { boundsOf } from '../pictures/patches.ts';
import { about, readInput } from './disk.ts';

const MAX_PICTURE_FILE_BYTES = 2 ** 30;

export interface PictureFlags {
  readonly output: string;
  readonly depth?: string;
  readonly dpi?: string;
  readonly quality?: string;
}

export const warn = (path: string, message: string): void => console.warn(`deckle: ${path}: ${message}`);

export const readPictureBytes = (path: string): Uint8Array =>
  about(path, () => readInput(path, MAX_PICTURE_FILE_BYTES));

export const readPicture = (path: string, bytes: Uint8Array): Promise<PictureDocument> =>
  readPictureFile(bytes).catch((error) => {
    throw error instanceof InputError ? new InputError(`${path}: ${error.message}`) : error;
  });

function numberFlag(name: string, flag: string | undefined): number | undefined {
  if (flag === undefined) return undefined;
  return /^\d+(\.\d+)?$/.test(flag) ? Number(flag) : refuse(name, 'a number', flag);
}

/** What the flags ask for, checked before any work is done. */
export function pictureOutput(
  { output, depth, dpi, quality }: PictureFlags,
  allowsLayers: boolean,
): { format: PictureFormat; options: WriteOptions } {
  const format = formatOfName(output);
  const allowed = Object.values(PICTURE_FORMATS).filter(({ isLayered }) => allowsLayers || !isLayered);
  if (!format || !allowed.includes(PICTURE_FORMATS[format]))
    refuse(
      '--output',
      `a file name that ends in ${allowed.flatMap(({ extensions }) => extensions).join(', ')}`,
      output,
    );
  const options = {
    bitDepth: numberFlag('--depth', depth) as WriteOptions['bitDepth'],
    dpi: numberFlag('--dpi', dpi),
    quality: numberFlag('--quality', quality),
    onWarning: (message: string) => warn(output, message),
  };
  about(output, () => checkWriteOptions(format, options));
  return { format, options };
}

/** Bottom first, each group before its children. */
function listLayers(layers: PictureLayer[], depth: number): object[] {
  return layers.flatMap((layer) => {
    const { name, kind, visible, opacity, fill, blendMode, clipped, locked, transparencyLocked, mask } = layer;
    const summary = {
      name,
      kind,
      depth,
      visible,
      opacity,
      fill,
      blendMode,
      clipped,
      locked,
      transparencyLocked,
      hasMask: mask !== undefined,
    };
    if (layer.kind === 'group')
      return [{ ...summary, passThrough: layer.passThrough }, ...listLayers(layer.children, depth + 1)];
    return { ...summary, bounds: layer.patches.length > 0 ? boundsOf(layer.patches) : null };
  });
}

export const describePicture = ({ width, height, dpi, layers, warnings }: PictureDocument): object => ({
  width,
  height,
  dpi: dpi ?? null,
  layers: listLayers(layers, 0),
  warnings,
});
