import { BRUSH_PANELS } from 'deckle';
import { Brush, Droplet, Eraser, Hand, type IconNode, Sparkles, Stamp, Wind } from 'lucide';
import { clamp } from '../base/numbers.ts';
import type { Action } from '../controls/action.ts';
import { adjust, inHand, type Tool, tool } from '../state/kit.ts';

const SIZE_STEP = 1.15;

const toolAction = (id: Tool, title: string, icon: IconNode, key: string, help: string): Action => ({
  title,
  help,
  icon,
  keys: [key],
  isOn: () => tool.value === id,
  isOnlyBorrowed: key === 'Space',
  run() {
    tool.value = id;
  },
  borrow() {
    const before = tool.value;
    return () => {
      tool.value = before;
    };
  },
});

export const TOOLS = [
  toolAction('brush', 'Brush', Brush, 'B', 'Paints with the chosen brush.'),
  toolAction('water', 'Water', Droplet, 'W', 'Lays clean water, to soften, lift or make a bloom.'),
  toolAction('blotter', 'Blotter', Stamp, 'T', 'Soaks up water and the paint in it.'),
  toolAction('blow', 'Blow', Wind, 'O', 'Pushes wet paint along the stroke.'),
  toolAction('salt', 'Salt', Sparkles, 'S', 'Sprinkles salt into a wash that is losing its shine.'),
  toolAction('eraser', 'Eraser', Eraser, 'E', 'Removes paint, wet or dry.'),
  toolAction('hand', 'Hand', Hand, 'Space', 'Drags the sheet.'),
];

function resize(way: 1 | -1): void {
  const { min, max } = BRUSH_PANELS.stroke.size;
  adjust({ size: clamp(Math.round(inHand().size * SIZE_STEP ** way + way / 2), min, max) });
}

export const SIZING: Action[] = [
  { title: 'Smaller brush', keys: ['['], run: () => resize(-1) },
  { title: 'Larger brush', keys: [']'], run: () => resize(1) },
];
