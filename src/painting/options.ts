import { type Input, number, optional, withDefault } from '../../sim/base/fields.ts';
import { paperShelf } from '../library/presets.ts';

const side = (help: string) => number(help, { min: 1, max: 8192, whole: true, unit: 'px' });

export const SHEET_SIZE = { width: side('Width of the sheet.'), height: side('Height of the sheet.') };

/** What a painting is made on. Scenes start with the same fields. */
export const SHEET_OPTIONS = {
  ...SHEET_SIZE,
  seed: number("Decides the paper's texture and every other chance.", {
    min: 0,
    max: 2 ** 32 - 1,
    whole: true,
    default: 1,
  }),
  paper: withDefault(paperShelf.field('The paper.'), 'cold-press'),
};

export const PAINTING_OPTIONS = {
  ...SHEET_OPTIONS,
  workers: optional(
    number("Solver threads, the painting's own included. Left out, it suits the machine.", {
      min: 1,
      max: 64,
      whole: true,
    }),
  ),
  undoBudgetBytes: number('Memory for undo. At 0 there is none.', {
    min: 0,
    max: 2 ** 34,
    default: 2 ** 29,
    unit: 'bytes',
  }),
};

export type PaintingOptions = Input<typeof PAINTING_OPTIONS>;
