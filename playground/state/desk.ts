// The painting on the desk: its worker, its easel, and what the page knows of it.
import type { Command, Paper, Status } from 'deckle';
import { type Easel, mountEasel, type RunningPainting, startPainting, type View } from 'deckle/browser';
import { el } from '../base/dom.ts';
import { latestOnly } from '../base/latest.ts';
import { complain, notify } from '../base/notices.ts';
import { Signal, watch } from '../base/signal.ts';
import { inHand, strokeFor } from './kit.ts';
import { papers } from './presets.ts';

export const stage = el('main.stage');
export const status = new Signal<Status | undefined>(undefined);
export const zoom = new Signal(1);
export const rotation = new Signal(0);
export const paused = new Signal(false);
export const showWet = new Signal(false);
export const paperId = new Signal(papers.firstId);

let open: { painting: RunningPainting; easel: Easel; canvas: HTMLCanvasElement } | undefined;

function current(): NonNullable<typeof open> {
  if (!open) throw new Error('There is no sheet on the desk.');
  return open;
}

export const painting = (): RunningPainting => current().painting;
export const view = (): View => current().easel.view;
export const run = (command: Command): Promise<void> => painting().run(command);
export const paper = (): Paper => papers.get(paperId.value);
export const hasPaint = (): boolean => status.value?.canUndo ?? false;

const playback = () => ({ paused: paused.value, showWet: showWet.value });

function noteStatus(latest: Status): void {
  if (latest.tilesDriedEarly > (status.value?.tilesDriedEarly ?? 0)) {
    notify('Memory is short, so the oldest wet paint was dried early.');
  }
  if (latest.workersLost > (status.value?.workersLost ?? 0))
    notify('A worker died. Your painting is safe, but the water may run slower.', true);
  status.value = latest;
}

function noteView(moved: View): void {
  zoom.value = moved.zoom;
  rotation.value = moved.rotation;
}

/** The old sheet stays until the new one is ready. */
export async function laySheet(width: number, height: number): Promise<void> {
  const seed = Math.floor(Math.random() * 2 ** 32);
  const fresh = await startPainting({ width, height, seed, paper: paper() });
  open?.easel.dispose();
  open?.painting.dispose();
  open?.canvas.remove();
  const canvas = el('canvas.sheet', { ariaLabel: 'The sheet' });
  stage.prepend(canvas);
  const easel = mountEasel(canvas, fresh, {
    strokeFor,
    onFrame: noteStatus,
    onViewChange: noteView,
    onError: complain,
  });
  open = { painting: fresh, easel, canvas };
  await fresh.setPlayback(playback());
}

watch(
  () => status.value && inHand().tips,
  latestOnly(async () => open?.painting.readyBrush({ brush: inHand() })),
);
watch(playback, (changes) => void open?.painting.setPlayback(changes));
watch(
  paper,
  latestOnly(async (changed) => open?.painting.run({ type: 'paper', paper: changed })),
);
