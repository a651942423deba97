// The painting on the desk: its worker, its easel, and what the page knows of it.
import type { Command, Paper, Status } from 'deckle';
import {
  type Easel,
  mountEasel,
  type RunningPainting,
  recoverPainting,
  resumePainting,
  startPainting,
  type View,
} from 'deckle/browser';
import { el } from '../base/dom.ts';
import { latestOnly } from '../base/latest.ts';
import { complain, notify } from '../base/notices.ts';
import { Signal, watch } from '../base/signal.ts';
import { inHand, strokeFor } from './kit.ts';
import { brushes, papers, presetsLoaded } from './presets.ts';

const RECOVERY_NOTICE_MS = 900;

export const stage = el('main.stage');
export const status = new Signal<Status | undefined>(undefined);
export const zoom = new Signal(1);
export const rotation = new Signal(0);
export const paused = new Signal(false);
export const showWet = new Signal(false);
export const paperId = new Signal(papers.firstId);

/** After trouble, the painting may not be safe in the browser's storage. */
export const hasHadTrouble = new Signal(false);

let wasOpened = false;
let open: { painting: RunningPainting; easel: Easel; canvas: HTMLCanvasElement } | undefined;

function current(): NonNullable<typeof open> {
  if (!open) throw new Error('There is no sheet on the desk.');
  return open;
}

export const painting = (): RunningPainting => current().painting;
export const view = (): View => current().easel.view;
export const run = (command: Command): Promise<void> => painting().run(command);
export const paper = (): Paper => papers.get(paperId.value);
export const hasPaint = (): boolean => wasOpened || (status.value?.canUndo ?? false);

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

/** The presets that a painting was made with join the user's own, unless they are there already. */
async function takeInPresets({ paper: used, brushes: usedBrushes }: RunningPainting['openedWith']): Promise<void> {
  await presetsLoaded;
  paperId.value = papers.idLike(used) ?? (await papers.add(used));
  papers.change(paperId.value, used);
  for (const brush of usedBrushes) if (!brushes.idLike(brush)) await brushes.add(brush);
}

/** The old painting stays until the new one is ready. */
async function putOnDesk(fresh: RunningPainting): Promise<void> {
  open?.easel.dispose();
  open?.painting.discard().catch(() => undefined);
  open?.canvas.remove();
  const canvas = el('canvas.sheet', { ariaLabel: 'The sheet' });
  stage.prepend(canvas);
  const easel = mountEasel(canvas, fresh, {
    strokeFor,
    onFrame: noteStatus,
    onViewChange: noteView,
    onError: noteTrouble,
  });
  open = { painting: fresh, easel, canvas };
  await fresh.setPlayback(playback());
}

function noteTrouble(error: Error): void {
  hasHadTrouble.value = true;
  complain(error);
}

export async function laySheet(format: { width: number; height: number; dpi?: number }): Promise<void> {
  const seed = Math.floor(Math.random() * 2 ** 32);
  await putOnDesk(await startPainting({ ...format, seed, paper: paper(), recoverable: true }));
  wasOpened = false;
}

async function takeUp(found: RunningPainting): Promise<void> {
  await putOnDesk(found);
  wasOpened = true;
  await takeInPresets(found.openedWith);
}

export const openFile = async (file: Uint8Array): Promise<void> =>
  takeUp(await resumePainting(file, { recoverable: true }));

/** Says whether there was a painting to bring back. */
export async function recoverSheet(): Promise<boolean> {
  const waiting = setTimeout(() => notify('Bringing back your painting…'), RECOVERY_NOTICE_MS);
  const found = await recoverPainting()
    .catch((error: Error) =>
      noteTrouble(new Error(`No painting could be brought back from the browser's storage: ${error.message}`)),
    )
    .finally(() => clearTimeout(waiting));
  if (found) await takeUp(found);
  return Boolean(found);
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
