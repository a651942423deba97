// Capitals for labels, written with the engine's own pen.
import type { Command } from '../commands/parse.ts';

// Each stroke is pairs of digits: x from 0 to 4, then y from 0 at the top to 8.
const GLYPHS: Record<string, string> = {
  A: '0820 2048 1535',
  B: '0008 0020413304 0434463808',
  C: '41200204062847',
  D: '0008 0020444628 2808',
  E: '0008 0040 0434 0848',
  F: '0008 0040 0434',
  G: '41200204062847 4744 2444',
  H: '0008 4048 0444',
  I: '2028 1030 1838',
  J: '3035372807',
  K: '0008 4005 1448',
  L: '0008 0848',
  M: '0800 0025 2540 4048',
  N: '0800 0048 4840',
  O: '200204062846444220',
  P: '0008 0020423404',
  Q: '200204062846444220 2649',
  R: '0008 0020423404 2448',
  S: '41200224462807',
  T: '0040 2028',
  U: '00040728474440',
  V: '0028 2840',
  W: '0018 1823 2338 3840',
  X: '0048 4008',
  Y: '0024 4024 2428',
  Z: '0040 4008 0848',
  0: '200204062846444220 1632',
  1: '1220 2028',
  2: '0120422508 0848',
  3: '01204224 24462807',
  4: '3006 0646 3038',
  5: '4000 0004 0423462807',
  6: '30120528462405',
  7: '0040 4018',
  8: '2402204224 2446280624',
  9: '18364320022443',
  '-': '1535',
  '.': '2728',
  '/': '4008',
  '=': '0343 0646',
};

/** Text from its top left corner. Signs it has no letter for are left blank. */
export function lettering(text: string, left: number, top: number, heightPx: number): Command[] {
  const unit = heightPx / 8;
  const brush = { preset: 'marker/fine', size: 1.25 * unit, sizePressure: 0, paperTexture: 0, drives: [] };
  return [...text.toUpperCase()].flatMap((sign, index) =>
    (GLYPHS[sign]?.split(' ') ?? []).map((path): Command => {
      const points = (path.match(/../g) ?? []).map(
        ([x, y]) => [left + (6.4 * index + Number(x)) * unit, top + Number(y) * unit, 0.8, 0] as const,
      );
      return { type: 'stroke', brush, color: '#444', points };
    }),
  );
}
