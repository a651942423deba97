import { type Paper, parsePaper } from '../../papers/paper.ts';
import { readJson } from './json.ts';

/** Reads a paper preset and fills in its defaults. `JSON.stringify` writes one. */
export const readPaper = (source: string | Uint8Array): Paper => parsePaper(readJson(source));
