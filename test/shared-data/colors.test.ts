import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readColors } from '../../src/index.ts';

const FOLDER = '../shared/data/palette';

/** Counted in a cruder way than the reader's. */
function countOf(name, bytes) {
  if (name.endsWith('.aco')) return bytes.readUInt16BE(2);
  const pattern = name.endsWith('.gpl') ? /^ *\d+\s+\d+\s+\d+/gm : /\0\0(RGB |CMYK|LAB |Gray)/g;
  return bytes.toString('latin1').match(pattern)?.length ?? 0;
}

test.each(readdirSync(FOLDER).filter((name) => !name.endsWith('.json')))('%s gives all its colours', (name) => {
  const bytes = readFileSync(`${FOLDER}/${name}`);
  const { colors } = readColors(bytes).set;
  expect(colors.length).toBe(countOf(name, bytes));
  const expected = `${FOLDER}/${name.replace(/\w+$/, 'expected.json')}`;
  if (!existsSync(expected)) return;
  const listed = JSON.parse(readFileSync(expected, 'utf8'));
  const swatches = listed.colors ?? listed.flatMap((entry) => entry.swatches ?? entry);
  expect(colors.map((color) => color.name)).toEqual(swatches.map((swatch) => swatch.name));
});
