// What the painter has in hand.
import type { Brush, StrokeOptions } from 'deckle';
import { Signal } from '../base/signal.ts';
import { brushes, type NamedPaint, paints } from './presets.ts';

export const MOST_PAINTS_IN_A_MIX = 8;

/** The preset behind each tool other than the brush and the hand. */
const TOOL_PRESETS = {
  water: 'tool/water',
  blotter: 'tool/dry',
  blow: 'tool/blow',
  salt: 'tool/salt',
  eraser: 'tool/eraser',
};

export type Tool = 'brush' | 'hand' | keyof typeof TOOL_PRESETS;

export interface Portion {
  readonly paint: NamedPaint;
  readonly parts: number;
}

const FIRST_PAINT = paints.find(({ id }) => id === 'cobalt-blue') ?? paints[0];

export const tool = new Signal<Tool>('brush');
export const brushId = new Signal(brushes.firstId);
export const pickedColor = new Signal(FIRST_PAINT.color);
/** Named paints on the brush. When there are none, the picked colour is the paint. */
export const mixture = new Signal<readonly Portion[]>([{ paint: FIRST_PAINT, parts: 1 }]);
export const mousePressure = new Signal(0.6);

export function idInHand(): string {
  const held = tool.value;
  return held === 'brush' || held === 'hand' ? brushId.value : TOOL_PRESETS[held];
}

export const inHand = (): Brush => brushes.get(idInHand());

export const adjust = (changes: Partial<Brush>): void => brushes.change(idInHand(), changes);

export function takeBrush(id: string): void {
  brushId.value = id;
  tool.value = 'brush';
}

export function pickColor(color: string): void {
  pickedColor.value = color;
  mixture.value = [];
  tool.value = 'brush';
}

export function takePaint(paint: NamedPaint): void {
  pickColor(paint.color);
  mixture.value = [{ paint, parts: 1 }];
}

export function mixIn(paint: NamedPaint, parts: number): void {
  const before = mixture.value;
  const portions = before.some((portion) => portion.paint === paint) ? before : [...before, { paint, parts: 0 }];
  mixture.value = portions
    .map((portion) => (portion.paint === paint ? { paint, parts: portion.parts + parts } : portion))
    .filter((portion) => portion.parts > 0)
    .slice(0, MOST_PAINTS_IN_A_MIX);
  tool.value = 'brush';
}

export function paintOptions(): StrokeOptions {
  if (mixture.value.length === 0) return { color: pickedColor.value };
  return { paint: mixture.value.map(({ paint, parts }) => ({ preset: paint.id, parts })) };
}

export function strokeFor({ isEraser }: { isEraser: boolean }): StrokeOptions | undefined {
  if (tool.value === 'hand') return undefined;
  const brush = isEraser ? brushes.get(TOOL_PRESETS.eraser) : inHand();
  return { brush, pressure: mousePressure.value, ...paintOptions() };
}
