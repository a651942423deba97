import { createPainting } from '../../dist/index.js';
import { flood, gesture } from './scenes.mjs';

function megabytesInUse() {
  globalThis.gc();
  return process.memoryUsage().rss / 1e6;
}

export async function memory() {
  const rows = [];
  const blank = await createPainting({ width: 8192, height: 8192 });
  for (let y = 0; y < 8192; y += 64) {
    blank.readPatches([{ x: 0, y, width: 8192, height: 64 }]);
    globalThis.gc();
  }
  rows.push({ what: 'the whole process, with a blank 8192 sheet shaded', amount: megabytesInUse(), unit: 'MB' });
  blank.dispose();

  const paints = {
    'picked colours': {},
    'a granulating paint': { paint: 'french-ultramarine' },
    oil: { brush: 'oil/flat' },
  };
  for (const [name, options] of Object.entries(paints)) {
    const painting = await createPainting({ width: 512, height: 512, undoBudgetBytes: 0 });
    for (const command of flood(512))
      painting.run(command.type === 'stroke' ? { ...command, ...options, water: name === 'oil' ? 0.4 : 0.9 } : command);
    const wet = painting.memory();
    painting.run({ type: 'dry-layer' });
    const dry = painting.memory();
    rows.push({
      what: `a wet cell of ${name}`,
      amount: (wet.wetBytes + wet.dryBytes) / (wet.wetCells + wet.dryCells),
      unit: 'bytes',
    });
    rows.push({ what: `a dry cell of ${name}`, amount: dry.dryBytes / dry.dryCells, unit: 'bytes' });
    painting.dispose();
  }

  const sheet = { width: 768, height: 512, undoBudgetBytes: 1e8 };
  const painting = await createPainting({ ...sheet, paper: { dryingTime: 10 } });
  for (let index = 1; index <= 1250; index++) {
    painting.run({
      type: 'stroke',
      brush: index % 4 ? 'watercolor/round' : 'acrylic/flat',
      ...gesture(index, sheet, 200, 2000),
    });
    if (index % 500 === 250)
      rows.push({
        what: `the whole process after ${index} strokes, with 100 MB for undo`,
        amount: megabytesInUse(),
        unit: 'MB',
      });
  }
  painting.dispose();
  return rows;
}
