// The few settings that a painter touches, for the tool in hand.
import { BRUSH_PANELS, type Brush, listCommands, type NumberField } from 'deckle';
import { RotateCcw } from 'lucide';
import { el } from '../base/dom.ts';
import { watch } from '../base/signal.ts';
import { button } from '../controls/action.ts';
import { type Binding, checkbox, slider } from '../controls/slider.ts';
import { adjust, idInHand, inHand, mousePressure, tool } from '../state/kit.ts';
import { brushes } from '../state/presets.ts';

const FIELDS = { ...BRUSH_PANELS.medium, ...BRUSH_PANELS.stroke };
const PRESSURE = listCommands().find(({ type }) => type === 'stroke')?.args.pressure as NumberField;

const bound = <Key extends keyof Brush>(key: Key): Binding<Brush[Key]> => ({
  get: () => inHand()[key],
  set: (value) => adjust({ [key]: value }),
});

const isMedium = (medium: Brush['medium']) => (): boolean => inHand().medium === medium;
const laysPaint = (): boolean => inHand().medium === 'wash' && tool.value !== 'water';

function shownWhen(isShown: () => boolean, control: HTMLElement): HTMLElement {
  watch(isShown, (shown) => control.toggleAttribute('hidden', !shown));
  return control;
}

export function dials(): HTMLElement {
  const reset = button({
    title: 'Reset brush',
    icon: RotateCcw,
    isEnabled: () => brushes.isChanged(idInHand()),
    run: () => brushes.reset(idInHand()),
  });
  const mouse: Binding<number> = {
    get: () => mousePressure.value,
    set(value) {
      mousePressure.value = value;
    },
  };
  return el(
    'section.dials',
    {},
    el('header.row', {}, el('h2', { textContent: () => inHand().name }), reset),
    slider('Size', FIELDS.size, bound('size')),
    shownWhen(laysPaint, slider('Load', FIELDS.load, bound('load'))),
    shownWhen(() => inHand().medium !== 'wash', slider('Strength', FIELDS.load, bound('load'))),
    shownWhen(isMedium('wash'), slider('Water', FIELDS.water, bound('water'))),
    shownWhen(laysPaint, slider('Opacity', FIELDS.hiding, bound('hiding'))),
    slider('Pressure', { ...PRESSURE, help: 'For a mouse or a finger. A pen gives its own.' }, mouse),
    shownWhen(laysPaint, checkbox('Waterproof when dry', FIELDS.waterproof.help, bound('waterproof'))),
    shownWhen(isMedium('blotter'), checkbox('Leave the paper damp', FIELDS.keepsWet.help, bound('keepsWet'))),
    shownWhen(isMedium('eraser'), checkbox('Keep wet', FIELDS.keepsWet.help, bound('keepsWet'))),
  );
}
