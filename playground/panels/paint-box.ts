import { convertRgbToOklab, parseHex } from 'culori/fn';
import { Blend } from 'lucide';
import { el } from '../base/dom.ts';
import { RADIANS_PER_DEGREE, wrapDegrees } from '../base/numbers.ts';
import { Signal, watch } from '../base/signal.ts';
import { button } from '../controls/action.ts';
import { mixIn, mixture, type Portion, takePaint } from '../state/kit.ts';
import { type NamedPaint, paints } from '../state/presets.ts';

const LEMON_HUE = 112;
const DULL_CHROMA = 0.148;

/** As in a paint box: round the colour wheel from yellow through red to green, then earths, darks and whites. */
function placeInBox({ color }: NamedPaint): number {
  const { l, a, b } = convertRgbToOklab(parseHex(color) ?? { r: 0, g: 0, b: 0 });
  const [chroma, round] = [Math.hypot(a, b), wrapDegrees(LEMON_HUE - Math.atan2(b, a) / RADIANS_PER_DEGREE)];
  if (chroma < 0.04) return 800 + l;
  return round < 90 && chroma < DULL_CHROMA ? 400 + round : round;
}

function describe({ name, staining, granulation, measured }: NamedPaint): string {
  const traits = [
    staining >= 0.6 && 'staining',
    granulation >= 0.4 && 'granulating',
    measured ? 'measured' : 'estimated',
  ];
  return `${name}\n${traits.filter(Boolean).join(', ')}\nShift-click to mix it in.`;
}

function tinted<Target extends HTMLElement>(element: Target, { color }: NamedPaint): Target {
  element.style.setProperty('--paint', color);
  return element;
}

function portionChip({ paint, parts }: Portion): HTMLElement {
  const label = mixture.value.length > 1 ? `${parts} × ${paint.name}` : paint.name;
  return tinted(el('button.portion', { title: 'Take one part out', onclick: () => mixIn(paint, -1) }, label), paint);
}

export function paintBox(): HTMLElement {
  const isMixing = new Signal(false);
  const pan = (paint: NamedPaint): HTMLElement =>
    el('button.pan', {
      title: describe(paint),
      ariaLabel: paint.name,
      ariaPressed: () => String(mixture.value.some((portion) => portion.paint === paint)),
      onclick: ({ shiftKey }: MouseEvent) => (shiftKey || isMixing.value ? mixIn(paint, 1) : takePaint(paint)),
    });
  const pans = paints.toSorted((a, b) => placeInBox(a) - placeInBox(b)).map((paint) => tinted(pan(paint), paint));

  const portions = el('div.portions');
  watch(
    () => mixture.value,
    (mixed) => portions.replaceChildren(...(mixed.length > 0 ? mixed.map(portionChip) : ['Picked colour'])),
  );
  const mix = button({
    title: 'Mix paints',
    help: 'Each pan you touch adds a part to the brush.',
    icon: Blend,
    isOn: () => isMixing.value,
    run() {
      isMixing.value = !isMixing.value;
    },
  });
  return el('div', {}, el('div.pans', {}, ...pans), el('div.row', {}, portions, mix));
}
