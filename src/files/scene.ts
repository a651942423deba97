import { custom, formatVersion, list, parseTable, type Values } from '../../sim/base/fields.ts';
import { type Command, parseCommand } from '../commands/parse.ts';
import { SHEET_OPTIONS } from '../library/sheet-options.ts';
import { readJson } from './json.ts';

const MAX_COMMANDS = 200_000;

const COMMAND = custom('', '', (value, path): Command => {
  parseCommand(value, path);
  return value as Command;
});

export const SCENE_FILE = {
  version: formatVersion(1),
  ...SHEET_OPTIONS,
  commands: list('What to do, in order.', COMMAND, 0, MAX_COMMANDS),
};

export type Scene = Values<typeof SCENE_FILE>;

/** Reads a scene file and checks all of it, so that no time goes into a scene that would fail half way. */
export const readScene = (source: string | Uint8Array): Scene => parseTable(SCENE_FILE, readJson(source), '');
