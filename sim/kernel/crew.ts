// Shares a phase's tiles among threads. Jobs are numbered without end, so a slow thread can never claim a stale one.
import { CREW_AT, JOBS_AT, Phase } from './layout';
import { borrow, collect, flow } from './step';

// The counters that threads fight over each get a cache line.
const CLAIMED = CREW_AT;
const FINISHED = CREW_AT + 64;
const POSTED = CREW_AT + 128;
const FIRST = POSTED + 4;
const PHASE = POSTED + 8;
const TICK = POSTED + 12;

// The next phase is usually microseconds away, and waking a thread takes longer than that.
const SPINS_BEFORE_SLEEP = 200_000;

function workOffJobs(): void {
  while (true) {
    const job = atomic.load<i32>(CLAIMED);
    if (job === atomic.load<i32>(POSTED)) return;
    if (atomic.cmpxchg<i32>(CLAIMED, job, job + 1) !== job) continue;

    const tile = load<usize>(JOBS_AT + (job - load<i32>(FIRST)) * 4);
    const phase = load<i32>(PHASE);
    const tick = load<i32>(TICK);
    if (phase === Phase.Borrow) borrow(tile, tick);
    else if (phase === Phase.Flow) flow(tile, tick);
    else collect(tile, tick);
    atomic.add<i32>(FINISHED, 1);
  }
}

/** Runs a phase over the first `count` tiles of the job list, with whatever helpers there are. */
export function runPhase(phase: i32, count: i32, tick: i32): void {
  const first = atomic.load<i32>(POSTED);
  store<i32>(FIRST, first);
  store<i32>(PHASE, phase);
  store<i32>(TICK, tick);
  atomic.store<i32>(POSTED, first + count);
  atomic.notify(POSTED);
  workOffJobs();
  while (atomic.load<i32>(FINISHED) !== first + count) {
    // A helper is finishing its last tile.
  }
}

/** A helper thread's whole life. */
export function serve(): void {
  while (true) {
    const seen = atomic.load<i32>(POSTED);
    workOffJobs();
    let spins = 0;
    while (spins < SPINS_BEFORE_SLEEP && atomic.load<i32>(POSTED) === seen) spins++;
    atomic.wait<i32>(POSTED, seen, -1);
  }
}
