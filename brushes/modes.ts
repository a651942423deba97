import type { BrushSettings } from './brush.ts';
import { readCurve } from './curve.ts';

// A brush that is mixing as hard as it can still gives this share of its own paint.
const PAINT_WHILE_MIXING = 0.7;

export const hasBody = ({ medium }: BrushSettings): boolean => medium === 'oil' || medium === 'acrylic';

/** Whether the brush moves paint along, and so needs its dabs once each and in order. */
export function drags(brush: BrushSettings): boolean {
  return hasBody(brush) || (brush.medium === 'wash' && brush.mode !== 'paint' && brush.droplets === 0);
}

/** How much of its own paint the brush gives at this pressure, and how much it works the paint it finds. */
export function workAt(brush: BrushSettings, pressure: number): { painting: number; mixing: number } {
  // With nothing to give, a brush can only push about what is there.
  const mode = hasBody(brush) && brush.load === 0 ? 'blend' : brush.mode;
  if (mode === 'blend') return { painting: 0, mixing: readCurve(brush.blendCurve, pressure) };
  if (mode === 'paint-mix') {
    const mixing = readCurve(brush.mixCurve, pressure);
    return { painting: 1 - (1 - PAINT_WHILE_MIXING) * mixing, mixing };
  }
  const painting = mode === 'paint-blend' ? readCurve(brush.paintBlendCurve, pressure) : 1;
  return { painting, mixing: 1 - painting };
}

/** To erase, a brush keeps its outline and gives up all that would leave paint behind. */
export const inMode = (brush: BrushSettings): BrushSettings =>
  brush.mode === 'erase' && brush.medium !== 'eraser'
    ? { ...brush, medium: 'eraser', load: 1, streaks: 0, waver: 0, length: 0, flowPressure: 0 }
    : brush;
