import { importBrushFile } from '../actions/brushes.ts';
import { takeEach } from '../actions/presets.ts';
import { isPaintingFile, isPictureFile, openPaintingFile, placePictureFile } from '../actions/sheet.ts';
import { hasPaint } from '../state/desk.ts';

/** A picture is opened if the sheet is still blank, and otherwise joins the painting. */
function take(file: File): Promise<void> {
  if (isPaintingFile(file) || (isPictureFile(file) && !hasPaint())) return openPaintingFile(file);
  return isPictureFile(file) ? placePictureFile(file) : importBrushFile(file);
}

/** Without this, the browser would leave the painting to show a dropped file. */
export function acceptDrops(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    takeEach([...(event.dataTransfer?.files ?? [])], take);
  });
  addEventListener('paste', ({ clipboardData }) =>
    takeEach([...(clipboardData?.files ?? [])], (file) => (isPictureFile(file) ? placePictureFile : take)(file)),
  );
}
