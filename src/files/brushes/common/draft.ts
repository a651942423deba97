// A brush on its way in: settings that may still be out of range, and notes on what was lost.
import { type Brush, parseBrush } from '../../../../brushes/brush.ts';
import type { Drive } from '../../../../brushes/drives.ts';
import { DIALS, type Dials } from '../../../../brushes/settings/all.ts';
import type { Image, Pair } from '../../../../brushes/tips/pairs.ts';
import type { NumberField } from '../../../../sim/base/fields.ts';
import { clamp } from '../../../../sim/base/math.ts';
import { distinctNames, tidyName } from './names.ts';

const MOST_DRIVES = 16;
const MOST_NAMES_LISTED = 6;
const REPORTED_LIMITS: Record<string, string> = {
  size: 'Size',
  spacing: 'Spacing',
  scatterAcross: 'Scatter',
  thickness: 'Roundness',
};

export type DraftImage = Partial<Image> & Pick<Image, 'source'>;
export type DraftDrive = Pick<Drive, 'setting' | 'by' | 'curve'> & Partial<Drive>;

export interface DraftPair {
  shape: DraftImage;
  grain: DraftImage;
  effect?: Pair['effect'];
}

export interface Draft {
  readonly name: string;
  readonly settings: Partial<Omit<Dials, 'tips'>>;
  readonly tips: DraftPair[];
  readonly drives: DraftDrive[];
  readonly notes: string[];
}

export interface Imported {
  brushes: Brush[];
  warnings: string[];
}

/** A digital stamp: opaque, the same on any paper, and deaf to the pen until told otherwise. */
export const startDraft = (name: string): Draft => ({
  name,
  settings: {
    medium: 'dry',
    load: 1,
    hiding: 1,
    staining: 0.3,
    sizePressure: 0,
    pressureCurve: [
      [0, 0],
      [1, 1],
    ],
    tiltWidens: 0,
    tiltLengthens: 0,
    taper: 0,
    rotation: 'fixed',
    paperTexture: 0,
    grainStrength: 0,
  },
  tips: [],
  drives: [],
  notes: [],
});

export const pairOf = (source: Image['source'], dials: Partial<Image> = {}): DraftPair => ({
  shape: { source, ...dials },
  grain: { source: 'none' },
});

export const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** The same direction, from -180 to 180. */
export const wrappedDegrees = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

export function fitted(setting: string, value: number): number {
  const { min, max } = DIALS[setting as keyof Dials] as NumberField;
  return clamp(rounded(value), min, max);
}

function fitSettings({ settings, notes }: Draft): object {
  const entries = Object.entries(settings).map(([key, value]) => {
    if (typeof value !== 'number') return [key, value];
    const fit = fitted(key, value);
    if (key in REPORTED_LIMITS && Math.abs(fit - value) > 0.1 * fit) {
      const { unit } = DIALS[key as keyof Dials] as NumberField;
      notes.push(`${REPORTED_LIMITS[key]} was ${fit < value ? 'cut' : 'raised'} to the limit of ${fit} ${unit}.`);
    }
    return [key, fit];
  });
  return Object.fromEntries(entries);
}

/** One line for each kind of loss, however many brushes share it. */
function warningsOf(drafts: readonly Draft[], names: readonly string[]): string[] {
  const namesByNote = new Map<string, Set<string>>();
  drafts.forEach(({ notes }, index) => {
    for (const note of notes) namesByNote.set(note, (namesByNote.get(note) ?? new Set()).add(names[index]));
  });
  return [...namesByNote].map(([note, sharers]) => {
    const listed = [...sharers].slice(0, MOST_NAMES_LISTED).join(', ');
    const more = sharers.size > MOST_NAMES_LISTED ? ` and ${sharers.size - MOST_NAMES_LISTED} more` : '';
    return drafts.length === 1 ? note : `${listed}${more}: ${note}`;
  });
}

/** `fileNotes` are those that belong to no one brush. */
export function finish(drafts: readonly Draft[], group: string, fileNotes: readonly string[] = []): Imported {
  const names = distinctNames(drafts.map(({ name }) => tidyName(name) || group));
  const brushes = drafts.map((draft, index) => {
    if (draft.drives.length > MOST_DRIVES) draft.notes.push(`Only the first ${MOST_DRIVES} pen responses were kept.`);
    const drives = draft.drives.slice(0, MOST_DRIVES);
    return parseBrush({ version: 1, name: names[index], group, ...fitSettings(draft), tips: draft.tips, drives });
  });
  return { brushes, warnings: [...fileNotes, ...warningsOf(drafts, names)] };
}
