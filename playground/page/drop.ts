import { importBrushFile } from '../actions/brushes.ts';
import { takeEach } from '../actions/presets.ts';

/** Without this, the browser would leave the painting to show a dropped file. */
export function acceptDrops(): void {
  addEventListener('dragover', (event) => event.preventDefault());
  addEventListener('drop', (event) => {
    event.preventDefault();
    takeEach([...(event.dataTransfer?.files ?? [])], importBrushFile);
  });
}
