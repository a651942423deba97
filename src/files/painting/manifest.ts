// Everything in a saved painting but its cells.
import { parseBrush } from '../../../brushes/brush.ts';
import { parsePaper } from '../../../papers/paper.ts';
import {
  boolean,
  choice,
  custom,
  formatVersion,
  list,
  number,
  optional,
  record,
  text,
  type Values,
} from '../../../sim/base/fields.ts';
import { FLUIDS, type FluidName } from '../../../sim/drips/fluids.ts';
import { MAX_BEADS } from '../../../sim/drips/spawn.ts';
import { MOST_LANES, Part, Plane } from '../../../sim/kernel/layout.ts';
import { SHEET_OPTIONS } from '../../library/sheet-options.ts';
import { MOST_BRUSHES_KEPT } from '../../studio/studio.ts';
import { PLANES_BY_NAME } from './plane-names.ts';

const MOST_TILES = 16384;

const within = (min: number, max: number) => number('', { min, max });
const whole = (max: number) => number('', { min: 0, max, whole: true });
const COUNT = whole(Number.MAX_SAFE_INTEGER);
const AMOUNT = within(-1e18, 1e18);
const PLACE = within(-65536, 65536);
const DISC = { x: PLACE, y: PLACE, radiusPx: within(0.1, 400) };

const planesFrom = (first: Plane) =>
  list(
    '',
    choice(
      '',
      [...PLANES_BY_NAME].flatMap(([name, id]) => (id >= first ? [name] : [])),
    ),
    0,
    Plane.Count,
  );

/** `cells` names the entry that holds its planes, in this order. */
const TILE = { tile: whole(MOST_TILES - 1), cells: text('', 40) };

const WET_TILE = {
  ...TILE,
  planes: planesFrom(Plane.Film),
  blankPlanes: planesFrom(Plane.Film),
  flags: list('', whole(2 ** 31 - 1), 3, 3),
};

const BEAD = {
  fluid: choice('', Object.keys(FLUIDS) as FluidName[]),
  ...DISC,
  seed: within(-(2 ** 31), 2 ** 32),
  source: record('', DISC),
  gust: list('', within(-100, 100), 2, 2),
  travelledPx: within(0, 1e9),
};

const LAYER = {
  dry: list('', record('', { ...TILE, planes: planesFrom(Plane.Loose) }), 0, MOST_TILES),
  wet: list('', record('', WET_TILE), 0, MOST_TILES),
  workable: list(
    '',
    record('', { tile: TILE.tile, dueHour: optional(within(0, 1e9)), runniness: within(0, 1e7) }),
    0,
    MOST_TILES,
  ),
  beads: list('', record('', BEAD), 0, 2 * MAX_BEADS),
};

const { paper: _, ...FORMAT } = SHEET_OPTIONS;

export const MANIFEST = {
  version: formatVersion(1),
  ...FORMAT,
  paper: custom('', 'a paper', parsePaper),
  tilt: record('', { direction: within(-360, 360), angle: within(0, 90) }),
  steps: COUNT,
  tick: COUNT,
  strokeCount: COUNT,
  ledger: record('', { waterAdded: AMOUNT, waterRemoved: AMOUNT, pigmentAdded: AMOUNT, pigmentRemoved: AMOUNT }),
  dirtyBrush: optional(
    record('', {
      holdsWash: boolean('', false),
      lanes: list('', list('', within(-1, 1e7), 2 * Part.Count, 2 * Part.Count), 1, MOST_LANES),
    }),
  ),
  brushes: list('', custom('', 'a brush', parseBrush), 0, MOST_BRUSHES_KEPT),
  layers: list('', record('', LAYER), 1, 1),
};

export type Manifest = Values<typeof MANIFEST>;
