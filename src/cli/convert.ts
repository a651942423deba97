import { PICTURE_FORMATS, writePictureFile } from '../files/pictures/index.ts';
import { pixelLayer } from '../pictures/document.ts';
import { lossesOnOpening } from '../pictures/patches.ts';
import { checkOutputs, writeOutputs } from './disk.ts';
import {
  fileOf,
  holdsPainting,
  type Output,
  outputOf,
  type PictureFlags,
  readPicture,
  readPictureBytes,
  warn,
  withPainting,
} from './pictures.ts';

async function converted(path: string, bytes: Uint8Array, output: Output): Promise<Uint8Array> {
  if (holdsPainting(path, bytes)) return withPainting(path, bytes, (painting) => fileOf(painting, output));
  const document = await readPicture(path, bytes);
  for (const warning of document.warnings) warn(path, warning);
  if (output.format === 'deckle') {
    for (const loss of lossesOnOpening(document)) warn(path, loss);
    return withPainting(path, document, (painting) => painting.save());
  }
  // The file's own composite still shows what its layers lost, such as effects and adjustments.
  if (!PICTURE_FORMATS[output.format].isLayered && document.composite && document.warnings.length > 0) {
    document.layers = [pixelLayer(document.composite)];
    warn(path, 'The composite stored in the file was used in place of its layers.');
  }
  return writePictureFile(document, output.format, output.options);
}

export async function convert(path: string, flags: PictureFlags): Promise<void> {
  const output = outputOf(flags);
  const bytes = readPictureBytes(path);
  checkOutputs(path, [flags.output]);
  writeOutputs(new Map([[flags.output, await converted(path, bytes, output)]]));
}
