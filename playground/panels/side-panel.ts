import { el } from '../base/dom.ts';
import { Signal, watch } from '../base/signal.ts';
import { brushList } from './brush-list.ts';
import { colorPicker } from './color-picker.ts';
import { dials } from './dials.ts';
import { paintBox } from './paint-box.ts';

const paintPanel = (): HTMLElement =>
  el('div.tab.paints', {}, el('section', {}, colorPicker(), paintBox()), dials(), brushList());

/** A tab is built, and its code fetched, when it is first opened. */
const TABS: Record<string, () => Promise<HTMLElement>> = {
  Paint: async () => paintPanel(),
  Brush: async () => (await import('./brush/creator.ts')).brushCreator(),
  Paper: async () => (await import('./paper-panel.ts')).paperPanel(),
  Layers: async () => (await import('./layers/panel.ts')).layersPanel(),
};

export function sidePanel(isShown: () => boolean): HTMLElement {
  const chosen = new Signal('Paint');
  const tab = (name: string): HTMLElement => {
    const onclick = (): void => {
      chosen.value = name;
    };
    return el('button', { role: 'tab', ariaSelected: () => String(chosen.value === name), onclick }, name);
  };
  const panel = el(
    'aside.panel',
    { hidden: () => !isShown() },
    el('div.tabs', { role: 'tablist' }, ...Object.keys(TABS).map(tab)),
  );

  const built = new Set<string>();
  watch(
    () => chosen.value,
    async (name) => {
      if (built.has(name)) return;
      built.add(name);
      panel.append(
        el('div.page', { role: 'tabpanel', ariaLabel: name, hidden: () => chosen.value !== name }, await TABS[name]()),
      );
    },
  );
  return panel;
}
