// Drawing aids shape a stroke's path, and leave the painting to the brush.
import {
  boolean,
  choice,
  list,
  number,
  optional,
  record,
  share,
  type Values,
  withDefault,
} from '../../sim/base/fields.ts';
import { point, points, position } from '../../sim/base/points.ts';

const MOST_GUIDES = 200;

export const LOOSENESS = share('From ruled at 0 to the wobble of a free hand.', 0);

export const SYMMETRY = {
  mode: choice('`mirror-x` is left and right. `kaleidoscope` is radial, with each part mirrored.', [
    'none',
    'mirror-x',
    'mirror-y',
    'mirror-xy',
    'radial',
    'kaleidoscope',
  ]),
  count: number('How many times a radial stroke goes round.', { min: 2, max: 32, whole: true, default: 6 }),
  center: optional(point("Left out, it is the sheet's centre.")),
};

export const RULER = {
  from: point('One end.'),
  to: point('The other end. Strokes can run on past both.'),
  parallel: boolean('Strokes that start away from it run parallel to it. Otherwise they are free.', false),
  looseness: LOOSENESS,
};

export const PERSPECTIVE = {
  points: points('The vanishing points. With one, strokes may also be level; with one or two, upright.', 1, 3),
  looseness: LOOSENESS,
};

const lines = (help: string) => withDefault(list(help, position(''), 0, MOST_GUIDES), []);

export const GUIDES = {
  grid: number('The side of its squares. At 0 there is no grid.', { min: 0, max: 4096, default: 0, unit: 'px' }),
  vertical: lines('The x of each upright guide.'),
  horizontal: lines('The y of each level guide.'),
  snap: boolean('Shapes snap to them, and a stroke that starts along one follows it.', true),
};

export const AIDS = {
  symmetry: optional(record('', SYMMETRY)),
  ruler: optional(record('', RULER)),
  perspective: optional(record('', PERSPECTIVE)),
  guides: optional(record('', GUIDES)),
};

export type Aids = Values<typeof AIDS>;
