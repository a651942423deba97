import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

export const sceneText = (scene) => JSON.stringify({ version: 1, width: 80, height: 60, ...scene });

/** A folder that lasts until the test ends. It holds `scene.json`, and an `out.png` that a failure must leave alone. */
export function workspace(scene) {
  const folder = mkdtempSync(join(tmpdir(), 'deckle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = (name, content) => writeFileSync(join(folder, name), content);
  write('scene.json', sceneText(scene));
  write('out.png', 'earlier');
  return {
    folder,
    write,
    deckle: (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: folder, encoding: 'utf8' }),
    read: (name) => readFileSync(join(folder, name)),
    files: (within = '') => readdirSync(join(folder, within)).sort(),
  };
}
