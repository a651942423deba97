import { importBrushFile } from '../actions/brushes.ts';
import { takeEach } from '../actions/presets.ts';
import { isPaintingFile, openPaintingFile } from '../actions/sheet.ts';

/** Without this, the browser would leave the painting to show a dropped file. */
export function acceptDrops(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    takeEach([...(event.dataTransfer?.files ?? [])], (file) =>
      isPaintingFile(file) ? openPaintingFile(file) : importBrushFile(file),
    );
  });
}
