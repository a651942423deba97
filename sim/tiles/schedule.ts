// The order of a step's jobs. Each phase of a tile follows soon after those it waits for, so their planes are still in
// the processor's cache, and threads never all wait for one another.
import { Task, TILE } from '../kernel/layout.ts';
import type { Grid } from './grid.ts';
import type { Tile } from './tile.ts';

// The sheet is swept downwards in strips this wide, so that the few rows in hand stay small.
const STRIP_PX = 16 * TILE;
// A job that has become ready waits this many turns, or the threads would tread on each other's heels.
const SLACK = 2;

export interface Turn {
  readonly tile: Tile;
  readonly task: Task;
}

export function schedule(grid: Grid, tiles: readonly Tile[], isBackwards: boolean): Turn[] {
  const strip = ({ rect }: Tile): number => Math.floor(rect.x / STRIP_PX);
  const ordered = tiles.toSorted((a, b) => strip(a) - strip(b) || a.key - b.key);
  if (isBackwards) ordered.reverse();
  const places = new Map(ordered.map(({ key }, place) => [key, place]));
  const around = ordered.map(({ key }) => grid.around(key).flatMap((other) => places.get(other) ?? []));
  const after = (times: readonly number[]): number[] =>
    around.map((near) => Math.max(...near.map((place) => times[place])) + SLACK);

  const borrows = ordered.map((_, place) => place);
  const flows = after(borrows);
  const timed = [borrows, flows, after(flows)].flatMap((times, task) =>
    times.map((time, place) => ({ time, task: Task.Borrow + task, tile: ordered[place] })),
  );
  return timed.sort((a, b) => a.time - b.time);
}
