// Tweakpane controls, built from parameter-table rows.
import type { ChoiceField, Field, NumberField } from 'deckle';
import type { BindingParams, FolderApi } from 'tweakpane';
import { effect } from '../base/signal.ts';
import { labelOf, type Rows } from './form.ts';
import type { Binding } from './slider.ts';

function paramsFor(field: Field): BindingParams {
  if (field.kind === 'choice') {
    return { options: (field as ChoiceField).options.map((value) => ({ text: labelOf(value), value })) };
  }
  if (field.kind !== 'number') return {};
  const { min, max, whole } = field as NumberField;
  return { min, max, step: whole || max - min > 20 ? 1 : max - min > 2 ? 0.1 : 0.01 };
}

/** `binding` reads all the settings and takes changes to them. */
export function addRows(folder: FolderApi, rows: Rows, binding: Binding<Record<string, unknown>>): void {
  for (const [key, field] of Object.entries(rows)) {
    const model = { value: binding.get()[key] };
    const unit = (field as NumberField).unit;
    const control = folder.addBinding(model, 'value', { label: labelOf(key), ...paramsFor(field) });
    control.element.title = unit ? `${field.help} In ${unit}.` : field.help;
    control.element.querySelector('input, select')?.setAttribute('aria-label', labelOf(key));

    // Tweakpane reports its own refresh as a change, and rounds the value while it does.
    let isRefreshing = false;
    control.on('change', ({ value }) => {
      if (!isRefreshing) binding.set({ [key]: typeof value === 'number' ? Number(value.toFixed(4)) : value });
    });
    effect(() => {
      if (model.value === binding.get()[key]) return;
      model.value = binding.get()[key];
      isRefreshing = true;
      control.refresh();
      isRefreshing = false;
    });
  }
}
