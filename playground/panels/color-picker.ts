import { convertHsvToRgb, convertRgbToHsv, parseHex, serializeHex } from 'culori/fn';
import { el, onArrows, onDrag } from '../base/dom.ts';
import { clamp } from '../base/numbers.ts';
import { effect, Signal, watch } from '../base/signal.ts';
import { pickColor, pickedColor } from '../state/palette.ts';

const NUDGE = 0.02;

interface Hsv {
  readonly h: number;
  readonly s: number;
  readonly v: number;
}

const toHex = (hsv: Hsv): string => serializeHex(convertHsvToRgb(hsv));

export function colorPicker(): HTMLElement {
  // Kept beside the hex colour, which forgets the hue of a grey.
  const hsv = new Signal<Hsv>({ h: 0, s: 0, v: 0 });
  watch(
    () => pickedColor.value,
    (hex) => {
      const rgb = parseHex(hex);
      if (rgb && hex !== toHex(hsv.value)) hsv.value = { ...hsv.value, ...convertRgbToHsv(rgb) };
    },
  );
  function change(changes: Partial<Hsv>): void {
    hsv.value = { ...hsv.value, ...changes };
    pickColor(toHex(hsv.value));
  }

  const spot = el('i');
  const square = el(
    'div.shades',
    { role: 'slider', ariaLabel: 'Saturation and brightness', ariaValueText: () => pickedColor.value },
    spot,
  );
  onDrag(square, (x, y) => change({ s: clamp(x), v: clamp(1 - y) }));
  onArrows(square, (dx, dy) => change({ s: clamp(hsv.value.s + NUDGE * dx), v: clamp(hsv.value.v - NUDGE * dy) }));
  effect(() => {
    const { h, s, v } = hsv.value;
    square.style.setProperty('--hue', `${h}`);
    Object.assign(spot.style, { left: `${100 * s}%`, top: `${100 * (1 - v)}%`, background: pickedColor.value });
  });

  const hue = el('input.hues', { type: 'range', max: '360', ariaLabel: 'Hue', valueAsNumber: () => hsv.value.h });
  hue.oninput = () => change({ h: hue.valueAsNumber });

  const hex = el('input.hex', { ariaLabel: 'Hex colour', spellcheck: false, value: () => pickedColor.value });
  hex.onchange = () => {
    const rgb = parseHex(hex.value.trim());
    if (rgb) pickColor(serializeHex(rgb));
    hex.value = pickedColor.value;
    hex.blur();
  };
  return el('div.picker', {}, square, el('div.row', {}, hue, hex));
}
