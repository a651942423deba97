// A `.deckle` file: a zip with `painting.json` first, and then an entry for each painted tile.
import { strToU8, unzipSync, Zip, ZipDeflate } from 'fflate';
import { InputError, refuse } from '../../../sim/base/input-error.ts';
import { readJson } from '../json.ts';
import { checkManifest } from './check.ts';
import { numbering } from './entries.ts';
import { putTogether, type Saved, takeApart } from './saved.ts';

const MANIFEST_NAME = 'painting.json';
const MOST_MANIFEST_BYTES = 128e6;
const NAME_OFFSET = 30;
const CHECKSUMS_NAME = 'checksums.json';
// Zip dates start here. A fixed one makes equal paintings equal files.
const NO_DATE = new Date(1980, 0, 2);

export const isPaintingFile = (bytes: Uint8Array): boolean =>
  String.fromCharCode(...bytes.subarray(0, 2), ...bytes.subarray(NAME_OFFSET, NAME_OFFSET + MANIFEST_NAME.length)) ===
  `PK${MANIFEST_NAME}`;

/** The zip library does not check its own, and damaged cells would otherwise open as noise. */
function checksumOf(bytes: Uint8Array): number {
  let sum = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) sum = Math.imul(sum ^ bytes[at], 0x01000193);
  return sum >>> 0;
}

export function writeArchive(saved: Saved): Uint8Array<ArrayBuffer> {
  const { manifest, entries } = takeApart(saved, numbering('tiles/'));
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  const checksums: Record<string, number> = {};
  function add(name: string, bytes: Uint8Array): void {
    const entry = Object.assign(new ZipDeflate(name, { level: 1 }), { mtime: NO_DATE });
    zip.add(entry);
    entry.push(bytes, true);
    if (name.startsWith('tiles/')) checksums[name] = checksumOf(bytes);
  }
  add(MANIFEST_NAME, strToU8(JSON.stringify(manifest)));
  for (const [name, encode] of entries) add(name, encode());
  add(CHECKSUMS_NAME, strToU8(JSON.stringify(checksums)));
  zip.end();

  const file = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let at = 0;
  for (const chunk of chunks) {
    file.set(chunk, at);
    at += chunk.length;
  }
  return file;
}

/** Unpacks only the entries for which `sizeOf` gives a size, and refuses any that claims to be larger. */
function unpack(bytes: Uint8Array, sizeOf: (name: string) => number | undefined): Record<string, Uint8Array> {
  try {
    return unzipSync(bytes, {
      filter({ name, originalSize }) {
        const most = sizeOf(name);
        if (most !== undefined && originalSize > most) refuse(name, `at most ${most} bytes`, originalSize);
        return most !== undefined;
      },
    });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`this painting is damaged or cut short: ${(error as Error).message}.`);
  }
}

export function readArchive(bytes: Uint8Array): Saved {
  if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new InputError('this is not a Deckle painting.');
  const texts = unpack(bytes, (name) =>
    [MANIFEST_NAME, CHECKSUMS_NAME].includes(name) ? MOST_MANIFEST_BYTES : undefined,
  );
  if (!texts[MANIFEST_NAME]) throw new InputError(`this is not a Deckle painting: it has no ${MANIFEST_NAME}.`);
  const { manifest, sizes } = checkManifest(readJson(texts[MANIFEST_NAME]));
  if (!texts[CHECKSUMS_NAME]) throw new InputError(`this painting is damaged: it has no ${CHECKSUMS_NAME}.`);
  const checksums = readJson(texts[CHECKSUMS_NAME]) as Record<string, unknown> | null;
  const tiles = unpack(bytes, (name) => sizes.get(name));
  return putTogether(manifest, (name) => {
    if (!Object.hasOwn(tiles, name)) return undefined;
    if (checksumOf(tiles[name]) !== checksums?.[name])
      throw new InputError(`${name}: is damaged: its checksum is wrong.`);
    return tiles[name];
  });
}
