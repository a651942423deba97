// Measured oil paints by Geldof, Proaño Gaibor, Kirchner and Ligterink 2018 (Heritage Science 6:17), CC0.
import { readFileSync } from 'node:fs';

const table = (name) =>
  readFileSync(new URL(`../../../shared/data/pigments/revigo-${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split('\t'));

const spectra = new Map(
  table('aggregated-palette-spectral-data').map(([name, ...values]) => [name, values.map((v) => v / 100)]),
);
const recipes = new Map(table('mixture-specifications'));

/** The twelve coloured paints whose rows B and C are about 10% and 50% in zinc white. */
export const PAINT_ROWS = ['01', '02', '03', '04', '05', '06', '09', '10', '11', '12', '13', '14'];

export const spectrumOf = (row) => spectra.get(`${row}_ow`);

export const shareOf = (row) => Number.parseFloat(recipes.get(row).split('|')[1]) / 100;

export const swatchesOf = (paint) => ({
  masstone: spectrumOf(`${paint}A`),
  tint: spectrumOf(`${paint}B`),
  tintShare: shareOf(`${paint}B`),
  white: spectrumOf('07A'),
});
