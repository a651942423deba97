// What the pen is doing now, as the inputs that drive a brush, each from 0 to 1.
import { RADIANS_PER_DEGREE, wrapDegrees } from '../base/numbers.ts';
import { Signal } from '../base/signal.ts';
import { mousePressure } from './kit.ts';

const FAST_PX_PER_MS = 3;
const FLAT_DEGREES = 70;

interface LivePen {
  readonly pressure: number;
  readonly speed: number;
  readonly tilt: number;
  readonly direction: number;
  readonly twist: number;
  readonly travelledPx: number;
}

export const livePen = new Signal<LivePen | undefined>(undefined);

let last: PointerEvent | undefined;

function follow(event: PointerEvent): void {
  const before = event.type === 'pointerdown' ? undefined : last;
  last = event;
  if (!(event.target instanceof HTMLCanvasElement) || event.buttons === 0) {
    livePen.value = undefined;
    return;
  }
  const [dx, dy] = [event.clientX - (before ?? event).clientX, event.clientY - (before ?? event).clientY];
  const movedPx = Math.hypot(dx, dy) * devicePixelRatio;
  livePen.value = {
    pressure: event.pressure === 0.5 || event.pressure === 0 ? mousePressure.value : event.pressure,
    speed: before ? movedPx / Math.max(1, event.timeStamp - before.timeStamp) / FAST_PX_PER_MS : 0,
    tilt: Math.hypot(event.tiltX, event.tiltY) / FLAT_DEGREES,
    direction: wrapDegrees(Math.atan2(dy, dx) / RADIANS_PER_DEGREE) / 360,
    twist: event.twist / 360,
    travelledPx: (before ? (livePen.value?.travelledPx ?? 0) : 0) + movedPx,
  };
}

for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) addEventListener(type, follow);
