// Where a brush is tried out: a stroke that the engine paints, and a scratch pad for the painter's own.
import { type Brush, brushSample } from 'deckle';
import { mountEasel, type RunningPainting, startPainting } from 'deckle/browser';
import { Trash2 } from 'lucide';
import { el, whenInSight } from '../../base/dom.ts';
import { latestOnly } from '../../base/latest.ts';
import { complain } from '../../base/notices.ts';
import { watch } from '../../base/signal.ts';
import { button } from '../../controls/action.ts';
import { paper } from '../../state/desk.ts';
import { inHand, strokeOptions } from '../../state/kit.ts';
import { samplePaintOf } from '../../state/presets.ts';
import { Proofer } from '../../state/proofer.ts';

const WIDTH_PX = 256;
const PREVIEW_HEIGHT_PX = 76;
const PAD_HEIGHT_PX = 96;

export function strokePreview(): HTMLElement {
  const proofer = new Proofer(WIDTH_PX, PREVIEW_HEIGHT_PX);
  const canvas = el('canvas.swatch.preview', {
    width: proofer.width,
    height: proofer.height,
    role: 'img',
    ariaLabel: 'Stroke preview',
  });
  async function repaint(brush: Brush, isStale: () => boolean): Promise<void> {
    const commands = brushSample(brush, samplePaintOf(brush), proofer.width, proofer.height);
    await proofer.show([{ type: 'paper', paper: { ...paper(), dryingTime: 15 } }, ...commands], canvas, isStale);
  }
  whenInSight(canvas, inHand, latestOnly(repaint));
  return canvas;
}

export function scratchPad(): HTMLElement {
  const pad = el('div.pad');
  let open: { painting: RunningPainting; close(): void } | undefined;

  async function lay(): Promise<void> {
    const [width, height] = [WIDTH_PX, PAD_HEIGHT_PX].map((px) => Math.round(px * devicePixelRatio));
    const painting = await startPainting({ width, height, paper: paper(), workers: 1, undoBudgetBytes: 0 });
    open?.close();
    const canvas = el('canvas', { ariaLabel: 'Scratch pad', title: 'Scratch pad' });
    pad.prepend(canvas);
    const easel = mountEasel(canvas, painting, {
      strokeFor: ({ isEraser }) => strokeOptions(isEraser),
      isFixed: true,
      onError: complain,
    });
    open = {
      painting,
      close() {
        easel.dispose();
        painting.dispose();
        canvas.remove();
      },
    };
  }

  pad.append(button({ title: 'Clear the scratch pad', icon: Trash2, run: lay }));
  watch(
    paper,
    latestOnly(async (changed) => open?.painting.run({ type: 'paper', paper: changed })),
  );
  lay();
  return pad;
}
