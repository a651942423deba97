import { custom, type Field, list, number } from './fields.ts';

/** In px from the sheet's top left corner. */
export type Point = readonly [x: number, y: number];

export const FURTHEST_PX = 32768;

export const position = (help: string) => number(help, { min: -FURTHEST_PX, max: FURTHEST_PX, unit: 'px' });

const PAIR = list('', position(''), 2, 2);

export const point = (help: string): Field<Point> =>
  custom(help, '[x, y]', (value, path) => PAIR.parse(value, path) as unknown as Point, PAIR.schema);

export const points = (help: string, min: number, max: number): Field<readonly Point[]> => ({
  ...list(help, point(''), min, max),
  allowed: `a list of ${min} to ${max} points, each [x, y]`,
});
