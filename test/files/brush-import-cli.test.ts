import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readBrush } from '../../src/index.ts';
import { abr, CORNER, gbr, round, sampled } from './brush-import-fixtures.ts';

const FILES = {
  'set.abr': abr({ tips: { t: CORNER }, presets: [sampled('../../Up', 't'), round('CON', {}, { Nose: true })] }),
  'up.gbr': gbr(CORNER, { name: 'UP' }),
  'cut.gbr': gbr(CORNER).subarray(0, 60),
};

function workspace() {
  const folder = mkdtempSync(join(tmpdir(), 'deckle-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, bytes] of Object.entries(FILES)) writeFileSync(join(folder, name), bytes);
  return {
    deckle: (...args) =>
      spawnSync(process.execPath, [resolve('dist/cli.js'), ...args], { cwd: folder, encoding: 'utf8' }),
    saved: () =>
      Object.fromEntries(
        readdirSync(join(folder, 'out')).map((name) => [name, readBrush(readFileSync(join(folder, 'out', name))).name]),
      ),
  };
}

test('inspect lists the brushes and the losses, without the pictures', () => {
  const { status, stdout } = workspace().deckle('inspect', 'set.abr');
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({
    brushes: [{ size: 30, medium: 'dry', tips: [{ shape: 'picture 12x12' }] }, { name: 'CON' }],
    warnings: ['CON: Noise was left out.'],
  });
  expect(stdout).not.toContain('greys');
});

test('import stays in its folder, replaces nothing, and goes on after a bad file', () => {
  const { deckle, saved } = workspace();
  const expected = { 'up.json': '../../Up', 'con-brush.json': 'CON', 'up-2.json': 'UP' };
  const { status, stdout, stderr } = deckle('import', 'set.abr', 'cut.gbr', 'up.gbr', '-o', 'out');
  expect([status, saved()]).toEqual([1, expected]);
  expect(stdout).toContain('warning: set.abr: CON: Noise was left out.');
  expect(stderr).toMatch(/^deckle: cut\.gbr: .*cut short.*\n$/);
  expect(deckle('import', 'up.gbr', '-o', 'out')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('already there'),
  });
  expect(saved()).toEqual(expected);
});

test.each([
  [['inspect', 'cut.gbr'], /^deckle: cut\.gbr: .*cut short.*\n$/],
  [['inspect', 'absent.abr'], /^deckle: absent\.abr: cannot be read: .*\n$/],
  [['import', 'up.gbr', '-o', 'set.abr'], /^deckle: set\.abr: expected a folder.*\n$/],
])('%j fails in one line', (args, message) => {
  expect(workspace().deckle(...args)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});
