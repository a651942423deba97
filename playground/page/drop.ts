import { importBrushFile } from '../actions/brushes.ts';
import { importColorFile, isColorFile } from '../actions/colors.ts';
import { takeEach } from '../actions/presets.ts';
import { playSceneFile } from '../actions/scenes.ts';
import { isPaintingFile, isPictureFile, openPaintingFile, placePictureFile } from '../actions/sheet.ts';
import { complain } from '../base/notices.ts';
import { hasPaint, run } from '../state/desk.ts';

// Enough to get past a recording's paper, to the key that makes it a scene.
const HEAD_BYTES = 2 ** 20;

/** Without its zeros, UTF-16 shows the same keys. */
const isSceneFile = async (file: File): Promise<boolean> =>
  /\.json$/i.test(file.name) &&
  /"(commands|painting)"/.test((await file.slice(0, HEAD_BYTES).text()).replaceAll('\0', ''));

/** A picture is opened if the sheet is still blank, and otherwise joins the painting. */
async function take(file: File): Promise<void> {
  if (await isSceneFile(file)) return playSceneFile(file);
  if (isPaintingFile(file) || (isPictureFile(file) && !hasPaint())) return openPaintingFile(file);
  if (isColorFile(file)) return importColorFile(file);
  return isPictureFile(file) ? placePictureFile(file) : importBrushFile(file);
}

/** Without this, the browser would leave the painting to show a dropped file. */
export function acceptDrops(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    takeEach([...(event.dataTransfer?.files ?? [])], take);
  });
  addEventListener('paste', ({ clipboardData, target }) => {
    const files = [...(clipboardData?.files ?? [])];
    const isTyping = target instanceof Element && target.matches('textarea, input:not([type=range], [type=checkbox])');
    if (files.length === 0 && !isTyping) run({ type: 'paste' }).catch(complain);
    takeEach(files, (file) => (isPictureFile(file) ? placePictureFile : take)(file));
  });
}
