import { SHEET_SIZE } from 'deckle';
import { Download } from 'lucide';
import { download } from '../base/files.ts';
import type { Action } from '../controls/action.ts';
import { ask } from '../controls/form.ts';
import { hasPaint, laySheet, painting } from '../state/desk.ts';

function askForSheet(): void {
  ask<{ width: number; height: number }>({
    title: 'New sheet',
    help: hasPaint() ? 'This throws away the painting on the desk.' : undefined,
    verb: 'Start',
    rows: SHEET_SIZE,
    initial: { width: painting().width, height: painting().height },
    act: ({ width, height }) => laySheet(width, height),
  });
}

export const SHEET = {
  start: { title: 'New sheet…', keys: ['Shift+N'], run: askForSheet },
  savePng: {
    title: 'Save as PNG',
    icon: Download,
    keys: ['Ctrl+S'],
    run: async () => download('painting', 'png', await painting().encodePng()),
  },
} satisfies Record<string, Action>;
