// Tweakpane controls, built from parameter-table rows.
import type { ChoiceField, Curve, Field, NumberField } from 'deckle';
import type { BindingParams, BladeApi, FolderApi } from 'tweakpane';
import { effect, watch } from '../base/signal.ts';
import { curveEditor } from './curve-editor.ts';
import { labelOf, type Rows } from './form.ts';
import { type Binding, figureOf } from './slider.ts';

const LONGEST_UNIT_SHOWN = 2;

function paramsFor(field: Field, factor: number): BindingParams {
  if (field.kind === 'choice') {
    return { options: (field as ChoiceField).options.map((value) => ({ text: labelOf(value), value })) };
  }
  if (field.kind !== 'number') return {};
  const { min, max, whole } = field as NumberField;
  if (field.optional) return { step: 0.01 * factor };
  const span = (max - min) * factor;
  return { min: min * factor, max: max * factor, step: whole || span > 50 ? 1 : span > 2 ? 0.1 : 0.01 };
}

type Settings = Binding<Record<string, unknown>>;

export function addFolder(
  parent: Pick<FolderApi, 'addFolder'>,
  params: Parameters<FolderApi['addFolder']>[0],
): FolderApi {
  const folder = parent.addFolder(params);
  folder.element.querySelector('button')?.setAttribute('title', 'Shows or hides these settings.');
  return folder;
}

/** Puts any element among a folder's controls. */
export function addElement(folder: FolderApi, element: HTMLElement): BladeApi {
  const blade = folder.addBlade({ view: 'separator' });
  blade.element.replaceChildren(element);
  return blade;
}

export function showWhen(blade: BladeApi, isShown: () => boolean): void {
  watch(isShown, (shown) => {
    blade.hidden = !shown;
  });
}

function addControl(folder: FolderApi, key: string, field: Field, binding: Settings): BladeApi {
  const { factor, unit } = field.kind === 'number' ? figureOf(field as NumberField) : { factor: 1, unit: '' };
  const scaled = (value: unknown, by: number): unknown =>
    typeof value === 'number' ? Number((value * by).toFixed(4)) : value;
  const shown = (): unknown => scaled(binding.get()[key], factor);
  const model = { value: shown() };
  const control = folder.addBinding(model, 'value', { label: labelOf(key), ...paramsFor(field, factor) });
  control.element.title = unit ? `${field.help} In ${unit}.` : field.help;
  if (unit && unit.length <= LONGEST_UNIT_SHOWN)
    control.element.querySelector('.tp-txtv')?.setAttribute('data-unit', unit);
  for (const part of control.element.querySelectorAll('input, select, button')) part.ariaLabel = labelOf(key);

  // Tweakpane reports its own refresh as a change, and rounds the value while it does.
  let isRefreshing = false;
  control.on('change', ({ value }) => {
    if (!isRefreshing) binding.set({ [key]: scaled(value, 1 / factor) });
  });
  effect(() => {
    if (model.value === shown()) return;
    model.value = shown();
    isRefreshing = true;
    control.refresh();
    isRefreshing = false;
  });
  return control;
}

/** `binding` reads all the settings and takes changes to them. Only rows that apply are shown. */
export function addRows(
  folder: FolderApi,
  rows: Rows,
  binding: Settings,
  liveInput = (): number | undefined => undefined,
): void {
  for (const [key, field] of Object.entries(rows).filter(([, { kind }]) => kind !== 'other')) {
    const curve = { get: () => binding.get()[key] as Curve, set: (points: Curve) => binding.set({ [key]: points }) };
    const blade =
      field.kind === 'curve'
        ? addElement(folder, curveEditor(labelOf(key), field.help, curve, liveInput))
        : addControl(folder, key, field, binding);
    showWhen(blade, () => field.appliesTo?.(binding.get() as never) ?? true);
  }
}
