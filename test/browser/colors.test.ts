import { expect, test } from 'vitest';
import { encodePng } from '../../src/index.ts';
import { pictureOf } from '../support/painting.ts';
import {
  click,
  drag,
  giveFiles,
  isPainted,
  openPage,
  press,
  runFromPalette,
  soon,
  untilReady,
  usePlayground,
} from './support.ts';

usePlayground();

const hex = (page) => page.getByLabel('Hex colour').inputValue();
const levels = async (page) => (await hex(page)).match(/\w\w/g).map((level) => Number.parseInt(level, 16));
const isGreen = ([red, green, blue]) => green > red && green > blue;

async function enter(page, label, text) {
  await page.getByLabel(label).filter({ visible: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function pointIn(page, label, across, down) {
  const { x, y, width, height } = await page.getByLabel(label, { exact: true }).last().boundingBox();
  return [x + across * width, y + down * height];
}

const HALVES = encodePng(pictureOf(80, 40, (x) => (x < 40 ? [200, 30, 30, 255] : [20, 90, 40, 255])));

test('colours come from the wheel, the sliders, the sheet and the recent row, and mix as pigments', async () => {
  const page = await openPage();
  await enter(page, 'Hex colour', '#f00');
  await press(page, 'Colour wheel');
  await click(page, await pointIn(page, 'Hue wheel', 0.5, 0.95));
  await soon(() => levels(page)).toEqual([0, 255, 255].map((level) => expect.closeTo(level, -1)));
  await press(page, 'Colour sliders');
  await press(page, 'HSLuv');
  await enter(page, 'Saturation in figures', '0');
  await enter(page, 'Lightness in figures', '50');
  expect(await hex(page)).toBe('#777777');
  await press(page, 'Warmer');
  expect(await levels(page)).toSatisfy(([red, , blue]) => red > blue + 10);

  await enter(page, 'Hex colour', '#2040b0');
  await page.keyboard.press('l');
  await click(page, [250, 250]);
  await soon(() => isPainted(page, 250, 250)).toBe(true);
  await page.keyboard.press('Shift+X');
  expect(await hex(page)).toBe('#ffffff');
  await click(page, [250, 250], { modifiers: 1 });
  await soon(() => hex(page)).toBe('#2040b0');
  await enter(page, 'Hex colour', '#f0d020');
  await page.keyboard.down('x');
  await click(page, [250, 250]);
  await soon(async () => isGreen(await levels(page))).toBe(true);
  await page.keyboard.up('x');
  await press(page, '#2040b0');
  expect(await hex(page)).toBe('#2040b0');
});

test('the mixing palette is real paint, and colour sets are imported, edited and kept', async () => {
  const page = await openPage();
  await press(page, 'Mixing palette');
  await page.locator('canvas.mixing').waitFor();
  const at = (across, down) => pointIn(page, 'Mixing palette', across, down);
  await drag(page, await at(0.2, 0.5), await at(0.8, 0.5));
  await press(page, 'Cadmium yellow');
  await drag(page, await at(0.2, 0.5), await at(0.8, 0.5));
  await press(page, 'Stir the palette');
  await drag(page, await at(0.2, 0.5), await at(0.8, 0.5));
  await press(page, 'Pick from the palette');
  await click(page, await at(0.6, 0.5));
  // Neither cobalt nor yellow has so little red and so little blue at once.
  await soon(() => levels(page)).toSatisfy(([red, , blue]) => red < 150 && blue < 110);

  const swatches = () => page.locator('.set .chip').evaluateAll((chips) => chips.map(({ title }) => title));
  await giveFiles(page, 'colour set from a picture', { 'flag.png': HALVES });
  await soon(swatches).toEqual(['#c81e1e', '#145a28']);
  await giveFiles(page, 'import colours', { 'mine.txt': '#000 <b>Soot\n#fff Chalk\n#00f Ink' });
  await soon(swatches).toHaveLength(3);
  await press(page, 'Ink #0000ff');
  await runFromPalette(page, 'remove the swatch');
  await soon(swatches).toHaveLength(2);
  await runFromPalette(page, 'sort lightness');
  await soon(swatches).toEqual(['Chalk #ffffff', '<b>Soot #000000']);
  await page.reload();
  await untilReady(page);
  await press(page, 'Colour sets');
  await page.getByLabel('Colour set', { exact: true }).selectOption({ label: 'mine' });
  await soon(swatches).toEqual(['Chalk #ffffff', '<b>Soot #000000']);
});

test('a reference gives its colours, lies over the sheet, and is there after a reload', async () => {
  const page = await openPage();
  await giveFiles(page, 'reference picture', { 'flag.png': HALVES });
  await page.getByRole('img', { name: 'flag' }).click({ position: { x: 20, y: 20 } });
  expect(await hex(page)).toBe('#c81e1e');
  await press(page, 'Lay over the sheet');
  await page.getByLabel('Size the reference').waitFor();
  expect(await page.locator('canvas.drawing:visible').count()).toBe(1);
  await page.reload();
  await page.getByRole('img', { name: 'flag' }).waitFor();
});
