// Lights a tile and encodes it as sRGB. The screen and every export come through here.
import { borrowBorders } from '../base/borders';
import {
  cellAt,
  EAST,
  get,
  NORTH,
  plane,
  put,
  ROWS_END,
  ROWS_START,
  SOUTH,
  scratch,
  setting,
  VECTOR,
  WEST,
} from '../base/grid';
import { add, all, clamp01, div, lerp, line, mul, plus, ramp, saturate, square, sub, times } from '../base/vector';
import { BANDS, GAMMA_AT, GAMMA_STEPS, INNER_REFLECTION, Part, Plane, Scratch, Setting, TILE } from '../layout';
import { fresh } from '../pigment/strata';
import { layFixedPaint, layPaper, layWashes, wetnessAt } from './coats';

// Where a film's surface leans towards the window it mirrors a little of it.
const SHEEN: f32 = 0.2;
const SHEEN_SLOPE: f32 = 0.6;
// A wet sheet buckles, so the shine comes in patches.
const COCKLE_LEAN: f32 = 3.5;

/** How much a surface leans towards the light, which comes from the upper left. */
function lean(heights: usize, at: i32): v128 {
  const acrossX = sub(get(heights, at + EAST), get(heights, at + WEST));
  return add(times(acrossX, 0.6), times(sub(get(heights, at + SOUTH), get(heights, at + NORTH)), 0.8));
}

/** From the light under the paint's surface to what gets out through it. */
function leaveSurface(): void {
  for (let band = 0; band < BANDS; band++) {
    const reflectance = scratch(Scratch.Reflectance + band);
    for (let at = ROWS_START; at < ROWS_END; at += VECTOR) {
      const inner = get(reflectance, at);
      put(reflectance, at, div(times(inner, 1 - <f32>INNER_REFLECTION), line(1, -(<f32>INNER_REFLECTION), inner)));
    }
  }
}

function channel(index: i32, at: i32): v128 {
  let sum = all(0);
  for (let band = 0; band < BANDS; band++) {
    sum = add(
      sum,
      times(get(scratch(Scratch.Reflectance + band), at), setting(Setting.BandToRgb + index * BANDS + band)),
    );
  }
  return sum;
}

/** The table is indexed by the square root of the light, which keeps the darks exact. */
function encode(linear: v128): v128 {
  const index = i32x4.trunc_sat_f32x4_s(line(0.5, <f32>(GAMMA_STEPS - 1), f32x4.sqrt(clamp01(linear))));
  return i32x4(
    load<u8>(GAMMA_AT + i32x4.extract_lane(index, 0)),
    load<u8>(GAMMA_AT + i32x4.extract_lane(index, 1)),
    load<u8>(GAMMA_AT + i32x4.extract_lane(index, 2)),
    load<u8>(GAMMA_AT + i32x4.extract_lane(index, 3)),
  );
}

function rgba(red: v128, green: v128, blue: v128, alpha: v128): v128 {
  const opacity = i32x4.shl(i32x4.trunc_sat_f32x4_s(line(0.5, 255, alpha)), 24);
  return v128.or(v128.or(encode(red), i32x4.shl(encode(green), 8)), v128.or(i32x4.shl(encode(blue), 16), opacity));
}

/** A film curves down to the paper over its last few pixels, and heaps up in a bead. */
function meniscusLean(tile: usize, at: i32, flooded: v128): v128 {
  return sub(lean(plane(tile, Plane.Film), at), times(mul(lean(plane(tile, Plane.Rim), at), flooded), 1.2));
}

function paintedShare(tile: usize, at: i32): v128 {
  const dry = add(get(plane(tile, Plane.Loose), at), get(plane(tile, Plane.FixedMass), at));
  return saturate(add(dry, fresh(tile, Part.Mass, at)), 0.08);
}

function light(tile: usize, showWet: bool): void {
  const film = plane(tile, Plane.Film);
  const onPaper = all(setting(Setting.ReliefOnPaper));
  const onPaint = all(setting(Setting.ReliefOnPaint));

  for (let y = 0; y < TILE; y++) {
    for (let x = 0; x < TILE; x += 4) {
      const at = cellAt(x, y);
      const paperLean = times(lean(plane(tile, Plane.Relief), at), setting(Setting.Tooth));
      const flooded = ramp(get(film, at), 0, 0.5);
      const showing = mul(lerp(onPaper, onPaint, paintedShare(tile, at)), line(1, -0.5, flooded));
      const diffuse = plus(mul(paperLean, showing), 1);
      const cockleLean = times(lean(plane(tile, Plane.Swirl), at), COCKLE_LEAN);
      const filmLean = add(add(meniscusLean(tile, at, flooded), cockleLean), mul(paperLean, line(1.1, -0.6, flooded)));
      const sheen = times(mul(square(ramp(filmLean, 0, SHEEN_SLOPE)), ramp(get(film, at), 0, 0.08)), SHEEN);

      let red = add(mul(channel(0, at), diffuse), sheen);
      let green = add(mul(channel(1, at), diffuse), sheen);
      let blue = add(mul(channel(2, at), diffuse), sheen);
      if (showWet) {
        const tint = add(times(wetnessAt(tile, at), 0.25), times(saturate(get(film, at), 0.3), 0.6));
        red = lerp(red, all(0.08), tint);
        green = lerp(green, all(0.5), tint);
        blue = lerp(blue, all(0.95), tint);
      }
      const pixels = rgba(red, green, blue, get(plane(tile, Plane.Open), at));
      v128.store(scratch(Scratch.Pixels) + (y * TILE + x) * 4, pixels);
    }
  }
}

/** Leaves the tile's picture in `Scratch.Pixels`, as rows of RGBA bytes. */
export function shade(tile: usize, showWet: bool): void {
  borrowBorders(tile, Plane.Film);
  borrowBorders(tile, Plane.Rim);
  layPaper(tile);
  layFixedPaint(tile);
  layWashes(tile);
  leaveSurface();
  light(tile, showWet);
}
