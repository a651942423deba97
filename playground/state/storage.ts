// What the playground keeps in the browser. Records hold whole preset files, so each carries its own format version.
import { type DBSchema, type IDBPDatabase, openDB } from 'idb';

export type PresetKind = 'paper' | 'brush' | 'paint';

export interface StoredPreset {
  readonly id: string;
  readonly kind: PresetKind;
  /** JSON, as it would be exported. */
  readonly file: string;
}

interface Schema extends DBSchema {
  presets: { key: string; value: StoredPreset };
}

const DATABASE_VERSION = 1;

let opening: Promise<IDBPDatabase<Schema>> | undefined;

function database(): Promise<IDBPDatabase<Schema>> {
  opening ??= openDB<Schema>('deckle', DATABASE_VERSION, {
    upgrade: (created) => void created.createObjectStore('presets', { keyPath: 'id' }),
  });
  return opening;
}

export async function storedPresets(kind: PresetKind): Promise<StoredPreset[]> {
  return (await (await database()).getAll('presets')).filter((preset) => preset.kind === kind);
}

export async function storePreset(preset: StoredPreset): Promise<void> {
  await (await database()).put('presets', preset);
}

export async function forgetPreset(id: string): Promise<void> {
  await (await database()).delete('presets', id);
}
