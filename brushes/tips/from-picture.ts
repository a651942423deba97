import { type Greys, storeGreys } from '../../sim/base/greys.ts';
import { type Greyscale, reduce } from '../../sim/base/greyscale.ts';
import { InputError } from '../../sim/base/input-error.ts';
import { TIP_SIDE } from '../../sim/kernel/layout.ts';

// Of the range from blank to full, this much is taken for the texture of the paper that a mark was made on.
const PAPER_NOISE = 0.14;

interface Picture {
  readonly width: number;
  readonly height: number;
  readonly rgba: ArrayLike<number>;
}

/** Shrinks a picture whose values run from 0 to 255 until a brush can hold it. */
export const storeTipPicture = (picture: Greyscale, largestPx = TIP_SIDE): Greys =>
  storeGreys(reduce(picture, Math.min(1, largestPx / Math.max(picture.width, picture.height))));

function meanOfBorder({ width, height, values }: Greyscale): number {
  const border = values.filter(
    (_, at) => at < width || at >= width * (height - 1) || at % width === 0 || at % width === width - 1,
  );
  return border.reduce((sum, value) => sum + value) / border.length;
}

/**
 * A user's picture as the source of a shape or a grain. For a shape, what differs from the picture's border paints,
 * whether dark on light, light on dark or opaque on clear. For a grain, the light parts touch first.
 */
export function tipFromPicture({ width, height, rgba }: Picture, use: 'shape' | 'grain'): Greys {
  const channel = (read: (at: number) => number): Greyscale => ({
    width,
    height,
    values: Float64Array.from({ length: width * height }, (_, index) => read(4 * index)),
  });
  const alpha = channel((at) => rgba[at + 3]);
  const isCutOut = meanOfBorder(alpha) < 128;
  const grey = isCutOut ? alpha : channel((at) => 0.2126 * rgba[at] + 0.7152 * rgba[at + 1] + 0.0722 * rgba[at + 2]);
  const least = grey.values.reduce((a, b) => Math.min(a, b));
  const most = grey.values.reduce((a, b) => Math.max(a, b));
  if (most - least < 1) throw new InputError('expected a picture with some contrast, received one flat tone.');

  const ground = use === 'shape' ? meanOfBorder(grey) : least;
  const full = ground - least > most - ground ? least : most;
  const noise = use === 'shape' && !isCutOut ? PAPER_NOISE : 0;
  const values = grey.values.map(
    (value) => (255 * Math.max(0, (value - ground) / (full - ground) - noise)) / (1 - noise),
  );
  // A grain is mirrored both ways to make it repeat, so half the side is all that shows.
  return storeTipPicture({ width, height, values }, use === 'shape' ? TIP_SIDE : TIP_SIDE / 2);
}
