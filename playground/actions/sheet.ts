import { type ChoiceField, type NumberField, SHEET_OPTIONS } from 'deckle';
import { Download } from 'lucide';
import { bytesOf, download, stemOf } from '../base/files.ts';
import type { Action } from '../controls/action.ts';
import { ask } from '../controls/form.ts';
import { hasPaint, laySheet, openFile, painting, paper, paperId } from '../state/desk.ts';
import { papers } from '../state/presets.ts';
import { importEach } from './presets.ts';

const LARGEST_PAINTING_MB = 2000;
const INCHES_PER = { px: undefined, cm: 1 / 2.54, inches: 1 };
const LOSS = 'This throws away the painting on the desk. Save it first if you want to keep it.';

export const isPaintingFile = ({ name }: File): boolean => name.toLowerCase().endsWith('.deckle');

let title = 'painting';

const among = (help: string, options: readonly string[]): ChoiceField => ({
  kind: 'choice',
  help,
  allowed: '',
  options,
  parse: String,
});

/** In any unit. It is checked once it is in px. */
const length = (row: NumberField): NumberField => ({
  ...row,
  unit: undefined,
  parse: (value) => Number(value ?? Number.NaN),
});

interface NewSheet {
  width: number;
  height: number;
  unit: keyof typeof INCHES_PER;
  dpi: number;
  paper: string;
}

async function start({ width, height, unit, dpi, paper: name }: NewSheet): Promise<void> {
  const inches = INCHES_PER[unit];
  const toPx = (size: number, label: string): number =>
    SHEET_OPTIONS.width.parse(inches ? Math.round(size * inches * dpi) : size, label);
  const format = { width: toPx(width, 'Width'), height: toPx(height, 'Height'), dpi };
  if (name !== paper().name) paperId.value = papers.idLike({ name }) ?? paperId.value;
  await laySheet(format);
  title = 'painting';
}

function askForSheet(): void {
  const { width, height, dpi } = painting();
  ask<NewSheet>({
    title: 'New sheet',
    help: hasPaint() ? LOSS : undefined,
    verb: 'Start',
    rows: {
      width: length(SHEET_OPTIONS.width),
      height: length(SHEET_OPTIONS.height),
      unit: among('The unit of the width and the height.', Object.keys(INCHES_PER)),
      dpi: SHEET_OPTIONS.dpi,
      paper: among(
        'The paper.',
        papers.ids.map((id) => papers.get(id).name),
      ),
    },
    initial: { width, height, unit: 'px', dpi, paper: paper().name },
    act: start,
  });
}

export async function openPaintingFile(file: File): Promise<void> {
  async function open(): Promise<void> {
    await openFile(await bytesOf(file, LARGEST_PAINTING_MB));
    title = stemOf(file);
  }
  if (hasPaint()) ask({ title: `Open ${file.name}?`, help: LOSS, verb: 'Open', act: open });
  else await open();
}

const save = async (): Promise<void> => download(title, 'deckle', await painting().save());

/** `harbour` becomes `harbour-001`, and that `harbour-002`. */
function saveNumbered(): Promise<void> {
  const [, stem, digits = '000'] = /^(.*?)(?:-(\d{3,6}))?$/s.exec(title) as string[];
  title = `${stem}-${String(Number(digits) + 1).padStart(digits.length, '0')}`;
  return save();
}

export const SHEET = {
  start: { title: 'New sheet…', keys: ['Shift+N'], run: askForSheet },
  open: {
    title: 'Open…',
    help: 'A .deckle painting.',
    keys: ['Ctrl+O'],
    run: () => importEach('.deckle', openPaintingFile),
  },
  save: { title: 'Save', help: 'The whole painting, wet paint included.', keys: ['Ctrl+S'], run: save },
  saveNumbered: { title: 'Save with the next number', keys: ['Ctrl+Alt+S'], run: saveNumbered },
  savePng: {
    title: 'Save as PNG',
    icon: Download,
    keys: ['Ctrl+Shift+S'],
    run: async () => download(title, 'png', await painting().encodePng()),
  },
} satisfies Record<string, Action>;
