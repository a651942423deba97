// Smooth noise: the tooth of pulp when it is fine, the cloudy formation of a sheet when it is broad.
import { number } from '../../../sim/base/fields.ts';
import { type LayerKind, length, reliefWeight, resolve, toneWeight } from '../layer.ts';
import { noiseLattice } from '../noise-lattice.ts';

/** Just under a pixel, and no simple fraction of one, so that the lattice cannot lock on to the pixel grid. */
const FINEST_SPACING_PX = 0.77;

const TABLE = {
  size: length('Width of a grain or a cloud.', 1, 500, 3),
  stretch: number('Width over height.', { min: 0.05, max: 20, default: 1 }),
  relief: reliefWeight(1),
  tone: toneWeight,
};

export const grain: LayerKind<typeof TABLE> = {
  table: TABLE,
  create({ size, stretch, relief, tone }, { seed, scale }) {
    const spacingPx = (size * scale) / 2;
    const across = resolve(spacingPx * Math.sqrt(stretch), FINEST_SPACING_PX);
    const down = resolve(spacingPx / Math.sqrt(stretch), FINEST_SPACING_PX);
    const contrast = Math.sqrt(across.contrast * down.contrast);
    const lattice = noiseLattice(seed, across.px, down.px);
    return (samples) => {
      const pattern = samples.scratch[0];
      lattice.sample(samples, pattern);
      samples.add(pattern, relief * contrast, tone * contrast);
    };
  },
};
