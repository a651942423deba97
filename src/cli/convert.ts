import { PICTURE_FORMATS, writePictureFile } from '../files/pictures/index.ts';
import { pixelLayer } from '../pictures/document.ts';
import { checkOutputs, writeOutputs } from './disk.ts';
import { type PictureFlags, pictureOutput, readPicture, readPictureBytes, warn } from './pictures.ts';

export async function convert(path: string, flags: PictureFlags): Promise<void> {
  const { format, options } = pictureOutput(flags, true);
  const bytes = readPictureBytes(path);
  checkOutputs(path, [flags.output]);
  const document = await readPicture(path, bytes);
  for (const warning of document.warnings) warn(path, warning);
  // The file's own composite still shows what its layers lost, such as effects and adjustments.
  if (!PICTURE_FORMATS[format].isLayered && document.composite && document.warnings.length > 0) {
    document.layers = [pixelLayer(document.composite)];
    warn(path, 'The composite stored in the file was used in place of its layers.');
  }
  writeOutputs(new Map([[flags.output, await writePictureFile(document, format, options)]]));
}
