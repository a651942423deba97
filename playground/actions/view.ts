import { Eye, Maximize, Pause } from 'lucide';
import { Signal } from '../base/signal.ts';
import type { Action } from '../controls/action.ts';
import { paused, showWet, view } from '../state/desk.ts';
import { followsDevice, staysOnScreen, tilt, tiltTo, toggleSensor } from '../state/tilt.ts';

const ZOOM_STOPS = [0.01, 0.03, 0.06, 0.125, 0.25, 0.33, 0.5, 0.67, 1, 1.5, 2, 3, 4, 6, 8, 12, 20];
const TURN_DEGREES = 15;

export const showsMeter = new Signal(false);
export const showsPanel = new Signal(innerWidth > 720);

const toggle = (flag: Signal<boolean>, action: Omit<Action, 'run'>): Action => ({
  ...action,
  isOn: () => flag.value,
  run() {
    flag.value = !flag.value;
  },
});

const zoomIn = (): void => view().zoomTo(ZOOM_STOPS.find((stop) => stop > view().zoom) ?? Infinity);
const zoomOut = (): void => view().zoomTo(ZOOM_STOPS.findLast((stop) => stop < view().zoom) ?? 0);
const turn = (way: number): void => view().rotateTo(view().rotation + way * TURN_DEGREES);

export const VIEW = {
  showWet: toggle(showWet, { title: 'Show wet', help: 'Tints water blue.', icon: Eye, keys: ['H'] }),
  pause: toggle(paused, { title: 'Pause', help: 'Stops the water. You can still paint.', icon: Pause, keys: ['D'] }),
  zoomIn: { title: 'Zoom in', keys: ['+', '=', 'Ctrl+=', 'Ctrl++'], run: zoomIn },
  zoomOut: { title: 'Zoom out', keys: ['-', 'Ctrl+-'], run: zoomOut },
  actualSize: { title: 'Actual size', keys: ['Ctrl+1'], run: () => view().zoomTo(1) },
  fit: { title: 'Fit the sheet', icon: Maximize, keys: ['0', 'Ctrl+0'], run: () => view().fit() },
  turnLeft: { title: 'Turn the sheet left', keys: [','], run: () => turn(-1) },
  turnRight: { title: 'Turn the sheet right', keys: ['.'], run: () => turn(1) },
  panel: toggle(showsPanel, { title: 'Side panel', keys: ['P'] }),
  meter: toggle(showsMeter, { title: 'Frame meter', help: 'Frames and solver steps a second.' }),
} satisfies Record<string, Action>;

export const TILTING: Action[] = [
  { title: 'Lay the sheet flat', isEnabled: () => tilt.value.angle > 0, run: () => tiltTo(tilt.value.direction, 0) },
  {
    title: 'Tilt with the device',
    help: 'Follows its accelerometer.',
    isOn: () => followsDevice.value,
    run: toggleSensor,
  },
  toggle(staysOnScreen, { title: 'Keep downhill when the view turns' }),
];
