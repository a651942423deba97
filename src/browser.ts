// The browser's own entry: a painting that runs in a worker. Every export here is a promise to keep.
export type { Frame, Patch, Playback } from './host/protocol.ts';
export { type RunningPainting, startPainting } from './host/remote.ts';
