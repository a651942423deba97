// What the painter has in hand.
import type { Brush, StrokeOptions } from 'deckle';
import { Signal, watch } from '../base/signal.ts';
import { paintOptions, pickedColor, portions } from './palette.ts';
import { brushes } from './presets.ts';

/** The preset behind each tool other than the brush and the hand. */
const TOOL_PRESETS = {
  water: 'tool/water',
  blotter: 'tool/dry',
  blow: 'tool/blow',
  salt: 'tool/salt',
  eraser: 'tool/eraser',
};

export type Tool = 'brush' | 'hand' | keyof typeof TOOL_PRESETS;

export const tool = new Signal<Tool>('brush');
export const brushId = new Signal(brushes.firstId);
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

export function strokeFor({ isEraser }: { isEraser: boolean }): StrokeOptions | undefined {
  if (tool.value === 'hand') return undefined;
  const brush = isEraser ? brushes.get(TOOL_PRESETS.eraser) : inHand();
  return { brush, pressure: mousePressure.value, ...paintOptions() };
}

// Choosing a paint means wanting to paint.
watch(
  () => [pickedColor.value, portions.value],
  () => {
    tool.value = 'brush';
  },
);
