import { ALL_ACTIONS } from './actions/all.ts';
import { showsMeter, showsPanel } from './actions/view.ts';
import { complain, notices } from './base/notices.ts';
import { clamp } from './base/numbers.ts';
import { watch } from './base/signal.ts';
import { listenForKeys } from './controls/keyboard.ts';
import { brushCursor } from './page/cursor.ts';
import { acceptDrops } from './page/drop.ts';
import { seekIsolation } from './page/isolation.ts';
import { chequerboard } from './page/overlay.ts';
import { rail } from './page/rail.ts';
import { sizeByCtrlDrag } from './page/sheet-drags.ts';
import { stencilOverlay } from './page/stencils.ts';
import { strip } from './page/strip.ts';
import { sidePanel } from './panels/side-panel.ts';
import { hasHadTrouble, hasPaint, laySheet, recoverSheet, stage } from './state/desk.ts';

const MARGIN_CSS_PX = 22;
const FIRST_SHEET_PX = { least: 320, most: 2560 };

/** The first sheet fills the window, pixel for pixel. */
const sideFor = (cssPx: number): number =>
  clamp(Math.floor((cssPx - 2 * MARGIN_CSS_PX) * devicePixelRatio), FIRST_SHEET_PX.least, FIRST_SHEET_PX.most);

addEventListener('unhandledrejection', ({ reason }) => complain(reason));
addEventListener('beforeunload', (event) => hasPaint() && hasHadTrouble.value && event.preventDefault());

stage.append(chequerboard(), stencilOverlay(), brushCursor(), notices);
// Otherwise a box that has the keyboard would keep it while the painter paints.
stage.addEventListener('pointerdown', () => (document.activeElement as HTMLElement | null)?.blur(), true);
document.body.append(
  rail(),
  stage,
  strip(),
  sidePanel(() => showsPanel.value),
);
watch(
  () => showsMeter.value,
  async (isShown) => {
    if (isShown && !stage.querySelector('.meter')) stage.append((await import('./page/meter.ts')).frameMeter());
  },
);
listenForKeys(ALL_ACTIONS);
acceptDrops();
sizeByCtrlDrag();
seekIsolation()
  .then(recoverSheet)
  .then((isBack) =>
    isBack ? undefined : laySheet({ width: sideFor(stage.clientWidth), height: sideFor(stage.clientHeight) }),
  );
