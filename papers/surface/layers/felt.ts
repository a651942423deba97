// The mark of a woollen felt: bent, oval mounds of mixed sizes that merge where they meet.
import { number, share } from '../../../sim/base/fields.ts';
import { hash } from '../../../sim/base/random.ts';
import { type LayerKind, length, reliefWeight, resolve, toneWeight } from '../layer.ts';
import type { Samples } from '../samples.ts';
import { type Site, scatter } from '../scatter.ts';
import { byteShare, byteSigned, wave } from '../waves.ts';

const FINEST_MOUND_PX = 2.6;
/** A mound looks as wide as it is at half height. Its foot reaches this share of that width from the centre. */
const FOOT_PER_WIDTH = 0.9;
const SIZE_SPREAD = 0.35;
/** How far a mound's tips swing aside, as a share of its half width. */
const MOST_BEND = 0.9;
/** Brings the deviation near 1, like that of the other kinds. */
const GAIN = 4;

const TABLE = {
  size: length('Width of a mound.', 2, 200, 7),
  elongation: number('Length over width of the longest mounds.', { min: 1, max: 4, default: 2 }),
  alignment: share('How strongly the mounds lie across the sheet.', 0),
  crowding: number('Mounds for each square of side `size`.', { min: 0.01, max: 1.2, default: 0.6 }),
  pressing: share('How much the highest mounds are flattened.', 0.3),
  relief: reliefWeight(1),
  tone: toneWeight,
};

export const felt: LayerKind<typeof TABLE> = {
  table: TABLE,
  create({ size, elongation, alignment, crowding, pressing, relief, tone }, { seed, scale }) {
    const { px: sizePx, contrast } = resolve(size * scale, FINEST_MOUND_PX);
    const footPx = FOOT_PER_WIDTH * sizePx;

    function drawMound(samples: Samples, { x, y, bits }: Site): void {
      const { xs, ys, side } = samples;
      const radiusPx = footPx * (1 + SIZE_SPREAD * byteSigned(bits, 0));
      const stretch = Math.sqrt(1 + (elongation - 1) * byteShare(bits, 1));
      const halfLengthPx = radiusPx * stretch;
      const halfWidthPx = radiusPx / stretch;
      const lean = byteSigned(bits, 2);
      const turns = (lean * (1 - alignment + alignment * lean * lean)) / 4;
      const cosine = wave(turns + 0.25);
      const sine = wave(turns);
      const bend = MOST_BEND * byteSigned(bits, 3);
      const height = 0.4 + byteShare(hash(bits, 0), 0);

      // The oval's bounding box, widened by the half of the bend that lies on either side.
      const swingPx = (Math.abs(bend) * halfWidthPx) / 2;
      const lengthSquared = halfLengthPx * halfLengthPx;
      const widthSquared = halfWidthPx * halfWidthPx;
      const reachX = Math.sqrt(lengthSquared * cosine * cosine + widthSquared * sine * sine) + swingPx * Math.abs(sine);
      const reachY = Math.sqrt(lengthSquared * sine * sine + widthSquared * cosine * cosine) + swingPx * cosine;
      const firstColumn = samples.countBefore(xs, x - reachX);
      const endColumn = samples.countBefore(xs, x + reachX);
      const endRow = samples.countBefore(ys, y + reachY);

      const pile = samples.scratch[0];
      const alongPerX = cosine / halfLengthPx;
      const acrossPerX = -sine / halfWidthPx;
      for (let row = samples.countBefore(ys, y - reachY); row < endRow; row++) {
        const rowAlong = ((ys[row] - y) * sine) / halfLengthPx;
        const rowAcross = ((ys[row] - y) * cosine) / halfWidthPx - bend / 2;
        for (let column = firstColumn, i = row * side + column; column < endColumn; column++, i++) {
          const dx = xs[column] - x;
          const along = rowAlong + dx * alongPerX;
          const across = rowAcross + dx * acrossPerX + bend * along * along;
          const inside = 1 - along * along - across * across;
          // Half of this sum is max(inside, 0), without a branch that would be guessed wrongly at every rim.
          const dome = inside + Math.abs(inside);
          pile[i] += 0.25 * height * dome * dome;
        }
      }
    }

    const reachPx = footPx * (1 + SIZE_SPREAD) * (Math.sqrt(elongation) + MOST_BEND / 2);
    const drawMounds = scatter({ seed, spacingPx: sizePx / Math.sqrt(crowding), reachPx }, drawMound);
    const gain = GAIN * contrast * (1 + pressing);
    return (samples) => {
      const pile = samples.scratch[0].fill(0);
      drawMounds(samples);
      for (let i = 0; i < pile.length; i++) pile[i] /= 1 + pressing * pile[i];
      samples.add(pile, relief * gain, tone * gain);
    };
  },
};
