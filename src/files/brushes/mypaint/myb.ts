// MyPaint's brush file, as JSON (version 3) and as lines of text (versions 1 and 2).
import { childPath, list, number, parseObject } from '../../../../sim/base/fields.ts';
import { InputError, refuse } from '../../../../sim/base/input-error.ts';

const MAX_POINTS = 64;
const MAX_SETTINGS = 256;
const MAX_INPUTS = 32;
const REAL = number('', { min: -1e6, max: 1e6 });
const POINTS = list('', list('', REAL, 2, 2), 0, MAX_POINTS);
const RENAMED = new Map([
  ['stroke_treshold', 'stroke_threshold'],
  ['adapt_color_from_image', 'smudge'],
  ['color_hue', 'change_color_h'],
  ['color_saturation', 'change_color_hsv_s'],
  ['color_value', 'change_color_v'],
  ['speed', 'speed1'],
]);
const NOT_SETTINGS = new Set(['parent_brush_name', 'group', 'comment', 'notes', 'description', 'color']);

export type Points = readonly (readonly number[])[];

/** Its value is the base plus what each input's curve gives. */
export interface Setting {
  readonly base: number;
  readonly curves: ReadonlyMap<string, Points>;
}

export type Settings = ReadonlyMap<string, Setting>;

function parseCurve(value: unknown, path: string): Points {
  const points = POINTS.parse(value, path);
  const stray = points.findIndex(([input], index) => index > 0 && input < points[index - 1][0]);
  return stray < 0 ? points : refuse(path, 'points in order of input', points[stray][0]);
}

function checked(settings: Settings): Settings {
  if (settings.size > MAX_SETTINGS) refuse('', `at most ${MAX_SETTINGS} settings`, settings.size);
  const crowded = [...settings.values()].find(({ curves }) => curves.size > MAX_INPUTS);
  if (crowded) refuse('', `at most ${MAX_INPUTS} inputs to a setting`, crowded.curves.size);
  if (settings.has('radius_logarithmic') || settings.has('opaque')) return settings;
  throw new InputError('expected a MyPaint brush, but it sets neither "radius_logarithmic" nor "opaque".');
}

export function readMybJson(value: unknown): Settings {
  const { version, settings } = parseObject(value, '');
  if (version !== 3) refuse('version', '3, the version of MyPaint brushes in JSON', version);
  const entries = Object.entries(parseObject(settings, 'settings')).map(([name, given]): [string, Setting] => {
    const path = childPath('settings', JSON.stringify(name.slice(0, 40)).slice(1, -1));
    const { base_value: base, inputs } = parseObject(given, path);
    const curves = Object.entries(parseObject(inputs ?? {}, `${path}.inputs`)).map(
      ([input, points]) => [input, parseCurve(points, `${path}.inputs`)] as const,
    );
    return [name, { base: REAL.parse(base, `${path}.base_value`), curves: new Map(curves) }];
  });
  return checked(new Map(entries));
}

export const isMybText = (head: string): boolean =>
  /^[ \t]*(# mypaint brush|radius_logarithmic\s|opaque\s)/im.test(head);

const parseWord = (word: string | undefined, place: string): number =>
  REAL.parse(word && Number.isFinite(Number(word)) ? Number(word) : word, place);

/** Version 2 writes "(x y), (x y)". Version 1 writes bare pairs that start from the origin and are padded with zeros. */
function parseTextCurve(text: string, place: string): [string, Points] {
  const [input, ...words] = text.split(/[\s(),]+/).filter(Boolean);
  if (words.length === 0 || words.length % 2 > 0 || text.includes('(') !== text.trimEnd().endsWith(')'))
    refuse(place, 'an input and its pairs of numbers', text.trim());
  const numbers = words.map((word) => parseWord(word, place));
  const pairs = Array.from({ length: numbers.length / 2 }, (_, index) => numbers.slice(2 * index, 2 * index + 2));
  const points = text.includes('(') ? pairs : [[0, 0], ...pairs.filter(([x]) => x !== 0)];
  return [RENAMED.get(input) ?? input, parseCurve(points, place)];
}

export function readMybText(text: string): Settings {
  const settings = new Map<string, Setting>();
  text.split(/\r\n|\r|\n/).forEach((line, index) => {
    const place = `line ${index + 1}`;
    const [head, ...curves] = line.split('|');
    const [name, base, ...extra] = head.trim().split(/\s+/);
    if (!name || name.startsWith('#') || NOT_SETTINGS.has(name)) return;
    if (!/^\w+$/.test(name) || extra.length > 0) refuse(place, 'a MyPaint setting and its value', head.trim());
    if (name === 'version') {
      if (base !== '1' && base !== '2') refuse(place, 'version 1 or 2 of the text form', base);
      return;
    }
    settings.set(RENAMED.get(name) ?? name, {
      base: parseWord(base, place),
      curves: new Map(curves.map((curve) => parseTextCurve(curve, place))),
    });
  });
  return checked(settings);
}
