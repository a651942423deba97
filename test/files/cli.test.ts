import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { workspace } from '../support/cli.ts';
import { open, touch, wait } from '../support/painting.ts';

/** Undoes the one filter that our own files use. */
function decodeRgb(file, width) {
  const rows = inflateSync(file.subarray(file.indexOf('IDAT') + 4));
  const rgb = [];
  rows.forEach((byte, at) => {
    const column = (at % (width * 3 + 1)) - 1;
    if (column >= 0)
      rgb.push((byte + (((column >= 3 ? rgb.at(-3) : 0) + (rgb[rgb.length - width * 3] ?? 0)) >> 1)) & 255);
  });
  return rgb;
}

test('render writes the picture and the report that the library gives', async () => {
  const commands = [touch(40, 30), wait(1)];
  const { deckle, read } = workspace({ commands });
  expect(deckle('render', 'scene.json', '-o', 'out.png', '--report', 'report.json')).toMatchObject({
    status: 0,
    stderr: '',
  });
  const painting = await open({ width: 80, height: 60 }, commands);
  expect(JSON.parse(read('report.json'))).toEqual(painting.report());
  expect(decodeRgb(read('out.png'), 80)).toEqual([...painting.readPixels().rgba.filter((_, at) => at % 4 < 3)]);
});

test.each([
  [
    { commands: [wait(1), touch(1, 1, { load: 2 })] },
    [],
    'scene.json: commands[1].load: expected a number from 0 to 1, received 2.',
  ],
  [{ version: 2, commands: [] }, [], 'scene.json: version: expected 1'],
  [{ commands: [] }, ['--workers', 'many'], '--workers: expected a whole number from 1 to 64, received "many"'],
  [{ commands: [] }, ['--report', 'missing/report.json'], 'missing/report.json: cannot be written'],
  [{ commands: [] }, ['--report', 'scene.json'], 'scene.json: is named twice'],
])('a failure is one plain line, and leaves the output as it was (%#)', (scene, flags, message) => {
  const { deckle, read, files } = workspace(scene);
  const { status, stderr } = deckle('render', 'scene.json', '-o', 'out.png', ...flags);
  expect(status).toBe(1);
  expect(stderr).toContain(message);
  expect(stderr.trim().split('\n')).toHaveLength(1);
  expect(`${read('out.png')}`).toBe('earlier');
  expect(files()).toEqual(['out.png', 'scene.json']);
});

test('help names the scene commands, and presets lists ids', () => {
  const { deckle } = workspace({});
  expect(deckle('render', '--help').stdout).toContain('wet-layer');
  expect(JSON.parse(deckle('presets', '--json').stdout).papers).toContainEqual(
    expect.objectContaining({ id: 'washi' }),
  );
});

test('a painting given in place of a scene is pointed to convert', () => {
  const { deckle } = workspace({ commands: [] });
  deckle('render', 'scene.json', '-o', 'kept.deckle');
  expect(deckle('render', 'kept.deckle', '-o', 'out.png').stderr).toContain('"deckle convert"');
});
