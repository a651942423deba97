import { Search } from 'lucide';
import type { Action } from '../controls/action.ts';
import { openCommandPalette } from '../controls/command-palette.ts';
import { paperId } from '../state/desk.ts';
import { takeBrush } from '../state/kit.ts';
import { takePaint } from '../state/palette.ts';
import { brushes, paints, papers } from '../state/presets.ts';
import { BRUSH } from './brushes.ts';
import { COMMANDS } from './commands.ts';
import { LAYER } from './layers.ts';
import { PAINT } from './paints.ts';
import { PAPER } from './papers.ts';
import { SHEET } from './sheet.ts';
import { STENCIL_PRESETS, STENCIL_SOURCES, STENCIL_SWITCHES } from './stencils.ts';
import { MODES, SIZING, TOOLS } from './tools.ts';
import { TILTING, VIEW } from './view.ts';

const STANDING: Action[] = [
  COMMANDS,
  SHEET,
  LAYER,
  STENCIL_SOURCES,
  STENCIL_PRESETS,
  STENCIL_SWITCHES,
  TOOLS,
  MODES,
  SIZING,
  VIEW,
  TILTING,
  BRUSH,
  PAPER,
  PAINT,
].flatMap((group) => Object.values(group));

const choices = (): Action[] => [
  ...brushes.ids.map((id) => ({ title: `Brush: ${brushes.get(id).name}`, help: id, run: () => takeBrush(id) })),
  ...paints.ids.map((id) => ({ title: `Paint: ${paints.get(id).name}`, run: () => takePaint(id) })),
  ...papers.ids.map((id) => ({
    title: `Paper: ${papers.get(id).name}`,
    run() {
      paperId.value = id;
    },
  })),
];

export const SEARCH: Action = {
  title: 'Search commands',
  icon: Search,
  keys: ['Ctrl+K'],
  run: () => openCommandPalette([...STANDING, ...choices()]),
};

export const ALL_ACTIONS = [...STANDING, SEARCH];
