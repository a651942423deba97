import { surfaceFromPicture } from 'deckle';
import { decodePicture, stemOf } from '../base/files.ts';
import type { Action } from '../controls/action.ts';
import { paper, paperId } from '../state/desk.ts';
import { papers } from '../state/presets.ts';
import { importEach, presetActions } from './presets.ts';

const LONGEST_NAME = 80;

const { actions, adopt } = presetActions(papers, paperId);

async function paperFrom(file: File): Promise<void> {
  const surface = surfaceFromPicture(await decodePicture(file));
  await adopt({ ...paper(), name: stemOf(file).slice(0, LONGEST_NAME) || 'Picture', textureScale: 100, surface });
}

export const PAPER = {
  ...actions,
  fromPicture: {
    title: 'Make a paper from a picture…',
    help: 'Its texture becomes the relief.',
    run: () => importEach('image/*', paperFrom),
  },
} satisfies Record<string, Action>;
