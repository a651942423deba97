import {
  boolean,
  choice,
  formatVersion,
  number,
  parseTable,
  share,
  text,
  type Values,
  withDefault,
} from '../sim/base/fields.ts';
import { curve } from './curve.ts';
import { GRAINS, type GrainName } from './tips/grains.ts';
import { SHAPES, type ShapeName } from './tips/shapes.ts';

export const MODES = ['paint', 'paint-mix', 'paint-blend', 'blend', 'erase'] as const;

const percent = (help: string, min: number, max: number, fallback: number) =>
  number(help, { min, max, default: fallback, unit: '%' });

/** How the brush follows the pen. */
const BRUSH_STROKE = {
  size: number('Widest diameter of the mark.', { min: 1, max: 700, default: 40, unit: 'px' }),
  pressureCurve: curve('From the pressure of the pen to how far the brush is pressed down.', [
    [0, 0],
    [0.25, 0.5],
    [0.5, 0.88],
    [0.8, 1],
  ]),
  sizePressure: percent('How much light pressure narrows the mark. Below 0, firm pressure does.', -100, 100, 90),
  flowPressure: percent('How much light pressure weakens the mark. Below 0, firm pressure does.', -100, 100, 0),
  tiltStretch: percent('How much leaning the pen lengthens and widens the mark.', 0, 200, 60),
  spacing: percent('Distance between dabs, as a share of their size.', 1, 200, 5),
  taper: percent('Length of the swell and lift given to a stroke without pressure, as a share of size.', 0, 800, 180),
  waver: share('How much the width and wetness wander along the stroke.', 0),
  length: number('Distance over which the brush runs dry. At 0 it never does.', {
    min: 0,
    max: 20000,
    default: 0,
    unit: 'px',
  }),
  droplets: number('Droplets thrown by each dab, in place of one mark.', { min: 0, max: 40, default: 0 }),
  dropletSize: number('Diameter of the largest droplets.', { min: 1, max: 60, default: 8, unit: 'px' }),
};

/** What touches the paper. */
const BRUSH_TIP = {
  shape: withDefault(choice('Outline of a dab.', Object.keys(SHAPES) as ShapeName[]), 'round'),
  thickness: percent('Length of a dab along its axis, as a share of its width.', 5, 100, 100),
  rotation: withDefault(choice('What the shape turns with.', ['fixed', 'path', 'tilt', 'twist', 'random']), 'path'),
  angle: number('Added turn of the shape.', { min: -180, max: 180, default: 0, unit: 'degrees' }),
  softness: share('How far in from its outline the mark fades.', 0),
  grain: withDefault(choice('Pattern of the bristles.', Object.keys(GRAINS) as GrainName[]), 'hair'),
  grainStrength: share('How much the grain breaks up a dry mark and frays its edge.', 0.5),
  streaks: share('How unevenly the grain lays paint. Water levels streaks; thick paint keeps them.', 0),
  grainStretch: percent('How far the grain is drawn out along the stroke.', 100, 2000, 500),
  paperTexture: share("How much the paper's relief roughens the edge and breaks up a dry mark.", 0.6),
};

/** What it does there. */
const BRUSH_MEDIUM = {
  medium: withDefault(
    choice('Lays a wash or paint with body; or soaks up water, erases, drops salt or blows.', [
      'wash',
      'oil',
      'acrylic',
      'blotter',
      'eraser',
      'salt',
      'straw',
    ]),
    'wash',
  ),
  load: share('Paint on the brush; 0 is none. For a tool that lays no paint, its strength.', 0.4),
  water: share(
    'Water on the brush: below about 0.3 it skips the hollows. For oil, oiliness: above 0.6 it glazes and runs.',
    0.6,
  ),
  hiding: share('From transparent watercolour at 0, through semi-opaque, to gouache at 1.', 0),
  staining: share('How much of a picked colour binds to the paper on drying.', 0.35),
  granulation: share('How much of a picked colour is coarse pigment.', 0),
  waterproof: boolean('Once dry, the paint never lifts.', false),
  scrub: share('How much dry paint the bristles work up into the water.', 0.05),
  keepsWet: boolean('A blotter leaves the paper damp; an eraser leaves the water.', false),
};

/** How it works the paint it finds. */
const BRUSH_MIXING = {
  mode: withDefault(choice('Whether it lays paint, works the paint it finds, does both or erases.', MODES), 'paint'),
  mixCurve: curve('In `paint-mix`: from pressure to how much it mixes.', [
    [0, 1],
    [1, 0.3],
  ]),
  paintBlendCurve: curve('In `paint-blend`: from pressure to how much it paints. It blends the rest.', [
    [0.25, 0],
    [0.55, 1],
  ]),
  blendCurve: curve('In `blend`: from pressure to how much it blends.', [
    [0, 0.3],
    [0.6, 1],
  ]),
  smear: share('How much of the paint under it a mixing brush picks up.', 0.7),
  drag: percent('How far it carries that paint, as a share of its size.', 10, 500, 60),
  blur: share('How fast the colours it carries run together. At 0 streaks stay crisp.', 0),
  dirty: boolean('Keeps what it picked up for the next stroke.', false),
};

/** For oil and acrylic. */
const BRUSH_BODY = {
  impasto: percent('Thickness of the paint it leaves.', 2, 300, 100),
  ridge: share('How much paint it squeezes out along its edges.', 0.5),
  stiffness: share('From bristles that yield at 0 to a blade at 1, which scrapes and leaves flat planes.', 0.15),
  clumping: share('How much its bristles part into tufts.', 0.2),
  wipe: share('How much of what it picks up it soaks up for good, as a rag does.', 0),
};

/** A brush's settings in groups, each described well enough to build its control. */
export const BRUSH_PANELS = {
  medium: BRUSH_MEDIUM,
  stroke: BRUSH_STROKE,
  tip: BRUSH_TIP,
  mixing: BRUSH_MIXING,
  body: BRUSH_BODY,
};

/** Everything a stroke may override. */
export const BRUSH_SETTINGS = { ...BRUSH_MEDIUM, ...BRUSH_STROKE, ...BRUSH_TIP, ...BRUSH_MIXING, ...BRUSH_BODY };

const BRUSH_FILE = { version: formatVersion(1), name: text('Name shown to the painter.', 80), ...BRUSH_SETTINGS };

export type BrushSettings = Values<typeof BRUSH_SETTINGS>;
export type Brush = Values<typeof BRUSH_FILE>;

/** Checks a brush preset, as stored in a file, and fills in its defaults. */
export const parseBrush = (value: unknown, path = ''): Brush => parseTable(BRUSH_FILE, value, path);
