import { BRUSH_SETTINGS, type Brush as Settings } from 'deckle';
import { Brush, Droplet, Eraser, Feather, Hand, type IconNode, Pointer, Sparkles, Stamp, Wind } from 'lucide';
import { clamp } from '../base/numbers.ts';
import type { Action } from '../controls/action.ts';
import { adjust, brushId, inHand, type Tool, tool } from '../state/kit.ts';
import { brushes } from '../state/presets.ts';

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
  toolAction('blotter', 'Blotter', Stamp, 'Y', 'Soaks up water and the paint in it.'),
  toolAction('blow', 'Blow', Wind, 'O', 'Pushes wet paint along the stroke.'),
  toolAction('salt', 'Salt', Sparkles, 'A', 'Sprinkles salt into a wash that is losing its shine.'),
  toolAction('blend', 'Blender', Feather, 'N', 'Softens paint where it lies.'),
  toolAction('smudge', 'Smudge', Pointer, 'S', 'Drags paint along.'),
  toolAction('eraser', 'Eraser', Eraser, 'E', 'Removes paint, wet or dry.'),
  toolAction('hand', 'Hand', Hand, 'Space', 'Drags the sheet.'),
];

const modeAction = (mode: Settings['mode'], title: string, key: string, help: string): Action => ({
  title,
  help,
  keys: [key],
  isOn: () => inHand().mode === mode,
  run() {
    tool.value = 'brush';
    adjust({ mode });
  },
  borrow() {
    const [held, id] = [tool.value, brushId.value];
    const before = brushes.get(id).mode;
    return () => {
      brushes.change(id, { mode: before });
      tool.value = held;
    };
  },
});

export const MODES = [
  modeAction('paint', 'Paint', '1', 'Covers what is there.'),
  modeAction('paint-mix', 'Paint and mix', '2', 'Mixes more as the pressure eases.'),
  modeAction('paint-blend', 'Paint and blend', '3', 'Light pressure blends, and firm pressure paints.'),
  modeAction('blend', 'Blend', '4', 'Moves paint and adds none.'),
  modeAction('erase', 'Erase', '5', 'Removes paint and its height, with this brush.'),
];

function resize(way: 1 | -1): void {
  const { min, max } = BRUSH_SETTINGS.size;
  adjust({ size: clamp(Math.round(inHand().size * SIZE_STEP ** way + way / 2), min, max) });
}

export const SIZING: Action[] = [
  { title: 'Smaller brush', keys: ['['], run: () => resize(-1) },
  { title: 'Larger brush', keys: [']'], run: () => resize(1) },
];
