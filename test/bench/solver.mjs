import { Session } from 'node:inspector/promises';
import { availableParallelism } from 'node:os';
import { createPainting } from '../../dist/index.js';
import { flood, gesture } from './scenes.mjs';

const STEPS = 96;
// Every plane of a wet tile is touched at least once in this many steps.
const CYCLE_STEPS = 8;

/** The quickest of three, since other work on the machine only ever adds time. */
function quickestMs(work) {
  const times = [0, 1, 2].map(() => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return Math.min(...times);
}

async function flooded(sidePx, workers) {
  const painting = await createPainting({ width: sidePx, height: sidePx, workers, undoBudgetBytes: 0 });
  for (const command of flood(sidePx)) painting.run(command);
  painting.step(32);
  return painting;
}

const stepMs = (painting) => quickestMs(() => painting.step(STEPS)) / STEPS;

function copyMs(bytes) {
  const [from, to] = [new Uint8Array(bytes).fill(1), new Uint8Array(bytes).fill(2)];
  return quickestMs(() => to.set(from));
}

export async function solver() {
  const rows = [];
  for (const sidePx of [1024, 2048]) {
    for (let workers = 1; workers <= Math.min(8, availableParallelism()); workers++) {
      const painting = await flooded(sidePx, workers);
      const ms = stepMs(painting);
      rows.push({
        sheet: `${sidePx} wet`,
        workers,
        'ms a step': ms,
        'M cell-steps/s': (sidePx * sidePx) / ms / 1000,
        'times one worker': workers > 1 ? rows.at(1 - workers)['ms a step'] / ms : 1,
        'times a plain copy': (CYCLE_STEPS * ms) / copyMs(painting.memory().wetBytes),
        'ms to shade': quickestMs(() => painting.readPixels()),
      });
      painting.dispose();
    }
  }
  return rows;
}

export async function passes() {
  const painting = await flooded(1024, 1);
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  painting.step(2 * STEPS);
  const { profile } = await session.post('Profiler.stop');
  painting.dispose();
  const passOf = new Map(
    profile.nodes.map(({ id, callFrame }) => [
      id,
      /sim\/kernel\/(.*)\//.exec(callFrame.functionName)?.[1] ?? 'the host',
    ]),
  );
  const micros = new Map();
  for (const [index, id] of profile.samples.slice(1).entries())
    micros.set(passOf.get(id), (micros.get(passOf.get(id)) ?? 0) + profile.timeDeltas[index + 1]);
  return [...micros]
    .sort((a, b) => b[1] - a[1])
    .slice(0, 14)
    .map(([pass, time]) => ({ pass, 'ms a step': time / 1000 / (2 * STEPS) }));
}

export async function scaling() {
  const areaMs = async (sidePx) => {
    const painting = await flooded(sidePx, 1);
    const ms = stepMs(painting);
    painting.dispose();
    return ms;
  };
  const strokesMs = async (count) => {
    const sheet = { width: 2048, height: 1536 };
    const painting = await createPainting(sheet);
    const start = performance.now();
    for (let index = 0; index < count; index++)
      painting.run({ type: 'stroke', brush: 'oil/flat', ...gesture(index, sheet, 200, 2000) });
    painting.dispose();
    return performance.now() - start;
  };
  await strokesMs(20);
  return [
    { 'ten times': 'the wet area', 'times the time': (await areaMs(1620)) / (await areaMs(512)) },
    { 'ten times': 'the strokes', 'times the time': (await strokesMs(1000)) / (await strokesMs(100)) },
  ];
}
