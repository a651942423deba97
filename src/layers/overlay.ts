import type { BlendMode } from '../../sim/color/blend-names.ts';
import { booked } from '../../sim/sheet/audit.ts';
import { dryOut } from '../../sim/sheet/layer-actions.ts';
import type { Board } from './board.ts';
import { Composer } from './composer.ts';
import { putPixels } from './print.ts';

/** Dries the strokes that were made in a blend mode, and makes them part of their layer. */
export function settleOverlay(board: Board): void {
  const { sheet, arrangement } = board;
  if (!arrangement.overlay) return;
  const strokes = board.paintOf(arrangement.overlay);
  const place = board.locate(arrangement.overlay.layerId);
  const composer = new Composer(board);
  dryOut(sheet, strokes);
  booked(sheet, () => {
    for (const key of strokes.paintedKeys()) {
      const stroked = composer.alone(strokes, key);
      putPixels(board.paintOf(place.node), key, composer.pixelsOf(place, key), (cell) => stroked[4 * cell + 3] > 0.001);
    }
    board.arrange({ overlay: undefined });
  });
}

/** Strokes in one mode share an overlay while it is wet, and so run into each other. */
export function openOverlay(board: Board, blend: BlendMode): void {
  if (board.arrangement.overlay?.blend === blend) return;
  settleOverlay(board);
  board.arrange({ overlay: { id: board.takeId(), layerId: board.arrangement.currentId, blend } });
}
