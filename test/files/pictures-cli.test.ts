import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { writePictureFile } from '../../src/files/pictures/index.ts';
import { layered } from './pictures-fixtures.ts';

async function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'deckle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const at = (name) => join(folder, name);
  writeFileSync(at('in.psd'), await writePictureFile(layered(), 'psd'));
  return {
    at,
    deckle: (...args) =>
      spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], { cwd: folder, encoding: 'utf8' }),
  };
}

test('convert keeps layers, and inspect lists them', async () => {
  const { deckle } = await workspace();
  expect(deckle('convert', 'in.psd', '-o', 'out.ora', '--dpi', '96')).toMatchObject({ status: 0, stderr: '' });
  const { layers, ...rest } = JSON.parse(deckle('inspect', 'out.ora').stdout);
  expect(rest).toMatchObject({ format: 'ora', dpi: 96, warnings: [] });
  expect(layers.map(({ depth }) => depth)).toEqual([0, 0, 1, 1, 0, 1, 1, 1]);
});

test('convert spares its input, even through a link, and names a damaged file', async () => {
  const { at, deckle } = await workspace();
  const before = readFileSync(at('in.psd'));
  symlinkSync('in.psd', at('link.png'));
  expect(deckle('convert', 'in.psd', '-o', 'link.png').status).toBe(1);
  writeFileSync(at('cut.psd'), before.subarray(0, 200));
  expect(deckle('convert', 'cut.psd', '-o', 'in.psd').stderr).toMatch(/^deckle: cut.psd: .*cut short.*\n$/);
  expect(readFileSync(at('in.psd'))).toEqual(before);
});

test('render writes JPEG', async () => {
  const { at, deckle } = await workspace();
  writeFileSync(at('scene.json'), JSON.stringify({ version: 1, width: 80, height: 60, commands: [] }));
  expect(deckle('render', 'scene.json', '-o', 'out.jpg', '--quality', '80').status).toBe(0);
  expect(JSON.parse(deckle('inspect', 'out.jpg').stdout)).toMatchObject({ format: 'jpeg', width: 80 });
});
