// Curved strands lying every way: the mat of the pulp, long kozo fibres, coloured flecks, and the paths that water wicks along.
import { number, share } from '../../../sim/base/fields.ts';
import { hash } from '../../../sim/base/random.ts';
import { type LayerKind, length, reliefWeight, resolve, toneWeight } from '../layer.ts';
import type { Samples } from '../samples.ts';
import { type Site, scatter } from '../scatter.ts';
import { byteShare, byteSigned, meander, wave } from '../waves.ts';

/** A thinner line would break into beads on the pixel grid. */
const FINEST_WIDTH_PX = 1.2;
const FINEST_WICK_PX = 1.6;
const SHORTEST_PX = 3;
const SHORTEST_WICK_PX = 10;
const LENGTH_SPREAD = 0.55;
const WIDTH_SPREAD = 0.4;
/** What the taper leaves of a strand's area. */
const TAPERED_SHARE = 0.8;

const TABLE = {
  length: length('Mean length of a strand.', 2, 400, 32),
  width: length('Mean width of a strand.', 0.3, 8, 1.7),
  coverage: number('Area of all strands over the area of the sheet.', { min: 0.0001, max: 1, default: 0.3 }),
  curl: share('From straight to strongly curved.', 0.35),
  alignment: share('How strongly the strands lie across the sheet.', 0),
  wicking: share('How well water runs along them.', 0),
  relief: reliefWeight(0),
  tone: toneWeight,
};

export const fibres: LayerKind<typeof TABLE> = {
  table: TABLE,
  create({ length, width, coverage, curl, alignment, wicking, relief, tone }, { seed, scale }) {
    const finestPx = wicking > 0 ? FINEST_WICK_PX : FINEST_WIDTH_PX;
    const { px: widthPx, contrast } = resolve(width * scale, finestPx);
    const lengthPx = Math.max(length * scale, wicking > 0 ? SHORTEST_WICK_PX : SHORTEST_PX);

    /** A strand is the graph of a curve over whichever axis it runs closer to, so each step draws one short span. */
    function drawStrand(samples: Samples, { x, y, bits }: Site): void {
      const lean = byteSigned(bits, 0);
      const turns = (lean * (1 - alignment + alignment * lean * lean)) / 4;
      const cosine = wave(turns + 0.25);
      const sine = wave(turns);
      const level = cosine > Math.abs(sine);
      const alongs = level ? samples.xs : samples.ys;
      const acrosses = level ? samples.ys : samples.xs;
      const centreAlong = level ? x : y;
      const centreAcross = level ? y : x;
      const halfLengthPx = (lengthPx * (1 + LENGTH_SPREAD * byteSigned(bits, 1))) / 2;
      const halfSpanPx = halfLengthPx * (level ? cosine : Math.abs(sine));
      const end = samples.countBefore(alongs, centreAlong + halfSpanPx);
      const first = samples.countBefore(alongs, centreAlong - halfSpanPx);
      if (first >= end) return;

      // Px aside, at t from -1 to 1: the tilt, a bow over the whole length and a shorter sway.
      const shape = hash(bits, 0);
      const tiltPx = halfSpanPx * (level ? sine / cosine : cosine / sine);
      const bowPx = 0.5 * curl * halfSpanPx * byteSigned(bits, 2);
      const swayTurns = 0.35 + 0.7 * byteShare(shape, 0);
      const swayPx = (0.13 * curl * halfSpanPx * byteShare(shape, 1)) / swayTurns;
      const swayPhase = byteShare(shape, 2);
      const ownWidthPx = widthPx * (1 + WIDTH_SPREAD * byteSigned(shape, 3));
      const strength = contrast * (0.25 + 1.5 * byteShare(bits, 3) * byteShare(bits, 3));

      const { fields, side } = samples;
      const alongStride = level ? 1 : side;
      const acrossStride = level ? side : 1;
      const tPerPx = 1 / halfSpanPx;
      for (let step = first; step < end; step++) {
        const t = (alongs[step] - centreAlong) * tPerPx;
        const phase = swayPhase + swayTurns * t;
        const middle = centreAcross + t * (tiltPx + bowPx * t) + swayPx * wave(phase);
        const slope = (tiltPx + 2 * bowPx * t + 2 * Math.PI * swayTurns * swayPx * wave(phase + 0.25)) * tPerPx;
        const taper = 1 - t * t * t * t;
        // Ribbon-like fibres twist, and so swell and thin. Below the finest width they fade instead.
        const wantedPx = ownWidthPx * (1 + 0.3 * meander(shape, 4 * t)) * taper;
        const drawnPx = Math.max(wantedPx, finestPx);
        const reachPx = drawnPx * Math.sqrt(1 + slope * slope);
        const opacity = wantedPx / drawnPx;
        const perPx = 1 / reachPx;
        const stop = samples.countBefore(acrosses, middle + reachPx);
        for (let lane = samples.countBefore(acrosses, middle - reachPx); lane < stop; lane++) {
          const aside = (acrosses[lane] - middle) * perPx;
          const inside = 1 - aside * aside;
          const cover = opacity * inside * inside;
          const i = step * alongStride + lane * acrossStride;
          fields.relief[i] += relief * strength * cover;
          fields.tone[i] += tone * strength * cover;
          if (wicking > 0) fields.fibre[i] += wicking * cover * (1 - fields.fibre[i]);
        }
      }
    }

    const spacingPx = Math.sqrt((TAPERED_SHARE * lengthPx * widthPx) / coverage);
    // The longest strand at its most curled, plus the widest span at the steepest slope.
    const reachPx = (lengthPx / 2) * (1 + LENGTH_SPREAD) * (1 + curl / 2) + 3 * 1.3 * (1 + WIDTH_SPREAD) * widthPx;
    return scatter({ seed, spacingPx, reachPx }, drawStrand);
  },
};
