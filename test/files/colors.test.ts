import { expect, test } from 'vitest';
import { listPresets, mixColors, readColors } from '../../src/index.ts';

const WANTED = [
  { color: '#ff0000', name: 'Rouge brûlé' },
  { color: '#1122ff', name: '群青 2' },
];
const utf16 = (text) => Buffer.from(text, 'utf16le');

const TEXTS = {
  gpl: 'GIMP Palette\nName: Mine\nColumns: 4\n# note\n255   0   0\tRouge brûlé\n\n 17 34 255 群青 2\n',
  'colour first': '# My list\n#F00 Rouge brûlé\n#1122FF\t群青 2',
  'name first': 'Rouge brûlé: #ff0000\n群青 2 = 0x1122ff\n',
  spreadsheet: 'hex,name\n"FF0000","Rouge brûlé"\n1122ff;群青 2\n',
  own: `// mine\n${JSON.stringify({ version: 1, name: 'Mine', colors: WANTED })}`,
};

test.each(Object.keys(TEXTS))('%s reads the same however it was saved', (kind) => {
  const text = TEXTS[kind];
  const saved = [
    Buffer.from(`\ufeff${text}`),
    utf16(`\ufeff${text}`),
    utf16(text).swap16(),
    text.replaceAll('\n', '\r\n'),
    text.replaceAll('\n', '\r'),
  ];
  for (const file of [text, ...saved]) expect(readColors(file).set.colors).toEqual(WANTED);
});

const words = (...values) => Buffer.from(values.flatMap((value) => [(value >> 8) & 255, value & 255]));
const floats = (...values) => Buffer.from(Float32Array.from(values).buffer).swap32();
const named = (name) => Buffer.concat([words(name.length + 1), utf16(`${name}\0`).swap16()]);

test('an ACO gives each colour once, by its second list, in every colour space', () => {
  const colors = [
    [0, 65535, 0, 0, 0],
    [1, 21845, 65535, 65535, 0],
    [2, 0, 65535, 65535, 65535],
    [7, 5000, 0, 0, 0],
    [8, 10000, 0, 0, 0],
    [3, 1, 2, 3, 4],
  ];
  const second = colors.flatMap((color, index) => [words(...color, 0), named(`é${index}`)]);
  const { set, warnings } = readColors(Buffer.concat([words(1, 6, ...colors.flat(), 2, 6), ...second]), 'File');
  expect(set.colors.map(({ color, name }) => name + color)).toEqual([
    'é0#ff0000',
    'é1#00ff00',
    'é2#00ffff',
    'é3#777777',
    'é4#000000',
  ]);
  expect([set.name, warnings.length]).toEqual(['File', 2]);
});

test('an ASE gives the colours of all its groups, and one cut short is refused', () => {
  const block = (kind, ...parts) => Buffer.concat([words(kind, 0, Buffer.concat(parts).length), ...parts]);
  const color = (name, model, ...parts) => block(1, named(name), Buffer.from(model), floats(...parts), words(2));
  const file = Buffer.concat([
    Buffer.from('ASEF'),
    words(1, 0, 0, 4),
    block(0xc001, named('G')),
    color('a', 'LAB ', 0.5429, 80.8, 69.89),
    block(0xc002),
    color('b', 'Gray', 1),
  ]);
  expect(readColors(file).set.colors).toEqual([
    { color: '#ff0000', name: 'a' },
    { color: '#ffffff', name: 'b' },
  ]);
  expect(() => readColors(file.subarray(0, -5))).toThrow('cut short');
});

test('bad lines are named', () => {
  expect(() => readColors('GIMP Palette\n1 2 300 x')).toThrow('line 2: expected red, green and blue from 0 to 255');
  expect(() => readColors('a bad fad')).toThrow('found no colours');
  expect(readColors('#fff\noops\n#000').warnings).toEqual(['Lines with no colour were skipped: 2.']);
});

test('colours mix as pigments, and the ends of a mix are exact', () => {
  const [red, green, blue] = mixColors('#2040b0', '#f0d020', 0.6)
    .match(/\w\w/g)
    .map((level) => Number.parseInt(level, 16));
  expect(green).toBeGreaterThan(Math.max(red, blue) + 20);
  for (const { color } of [...listPresets().colorSets[0].colors, { color: '#00ff00' }])
    expect([mixColors(color, '#000', 0), mixColors('#fff', color, 1)]).toEqual([color, color]);
});
