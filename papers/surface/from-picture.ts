// Turns a photograph or a scan into a recipe that carries it.
import { number } from '../../sim/base/fields.ts';
import { storeGreys } from '../../sim/base/greys.ts';
import { blur, type Greyscale, reduce } from '../../sim/base/greyscale.ts';
import { refuse } from '../../sim/base/input-error.ts';
import { GREYS_PER_DEVIATION, LARGEST_PICTURE_PX, MIDDLE_GREY } from './layers/picture.ts';
import { type SurfaceRecipe, surfaceField } from './recipe.ts';
import { deviationOf, meanOf } from './statistics.ts';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Four bytes a pixel, row by row, not premultiplied. */
  readonly rgba: ArrayLike<number>;
}

const SIDE = number('Side of the picture.', { min: 1, max: 65_535, whole: true, unit: 'px' });
/** A large picture is reduced at most this much and cropped for the rest, since reducing erases the tooth. */
const MOST_REDUCTION = 3;
/** Anything broader than about this share of the picture is lighting, or a stain that would be seen to recur. */
const LIGHTING_SHARE = 1 / 28;
const LEAST_LIGHTING_RADIUS_PX = 6;
/** In grey levels. Less is rounding noise. */
const FLAT = 0.02;

/** The middle of the picture in grey, laid on a plain backdrop. */
function flatten({ width, height, rgba }: Picture, backdrop: number): Greyscale {
  const [keptWidth, keptHeight] = [width, height].map((side) => Math.min(side, MOST_REDUCTION * LARGEST_PICTURE_PX));
  const corner = ((height - keptHeight) >> 1) * width + ((width - keptWidth) >> 1);
  const values = new Float64Array(keptWidth * keptHeight);
  for (let y = 0; y < keptHeight; y++) {
    for (let x = 0; x < keptWidth; x++) {
      const at = 4 * (corner + y * width + x);
      const grey = 0.2126 * rgba[at] + 0.7152 * rgba[at + 1] + 0.0722 * rgba[at + 2];
      values[y * keptWidth + x] = backdrop + ((grey - backdrop) * rgba[at + 3]) / 255;
    }
  }
  return { width: keptWidth, height: keptHeight, values };
}

const contrastOf = ({ values }: Greyscale): number => deviationOf(values, meanOf(values));

/** Takes the blur away twice, because once leaves some of a gradient along the borders. */
function withoutLighting(picture: Greyscale): Greyscale {
  const radius = Math.max(
    LEAST_LIGHTING_RADIUS_PX,
    Math.round(LIGHTING_SHARE * Math.max(picture.width, picture.height)),
  );
  function subtractBlur(source: Greyscale): Greyscale {
    const lighting = blur(blur(source, radius), radius).values;
    return { ...source, values: source.values.map((value, i) => value - lighting[i]) };
  }
  return subtractBlur(subtractBlur(picture));
}

/** A paper whose relief is the picture's texture, lighter being higher. A flat picture gives a plain, fine grain. */
export function surfaceFromPicture(picture: Picture): SurfaceRecipe {
  const byteCount = 4 * SIDE.parse(picture.width, 'width') * SIDE.parse(picture.height, 'height');
  if (picture.rgba.length !== byteCount) refuse('rgba', `${byteCount} bytes, four for each pixel`, picture.rgba.length);

  // A texture held in alpha shows against only one of the two backdrops.
  const [onWhite, onBlack] = [flatten(picture, 255), flatten(picture, 0)];
  const grey = contrastOf(onBlack) > contrastOf(onWhite) ? onBlack : onWhite;
  const texture = withoutLighting(reduce(grey, Math.min(1, LARGEST_PICTURE_PX / Math.max(grey.width, grey.height))));

  const contrast = contrastOf(texture);
  const gain = contrast < FLAT ? 0 : GREYS_PER_DEVIATION / contrast;
  const image = storeGreys({ ...texture, values: texture.values.map((value) => MIDDLE_GREY + gain * value) });
  return surfaceField.parse(
    [
      { kind: 'picture', image, tone: -0.012 },
      { kind: 'grain', size: 2, relief: 0.12 },
    ],
    'surface',
  );
}
