import { el } from '../../base/dom.ts';
import { takeColor } from '../../state/kit.ts';

export function swatch(color: string, name = ''): HTMLButtonElement {
  const label = `${name} ${color}`.trim();
  const chip = el('button.chip', { title: label, ariaLabel: label, onclick: () => takeColor(color) });
  chip.style.background = color;
  return chip;
}
