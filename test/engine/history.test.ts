import { expect, test } from 'vitest';
import { line, open, range, tilt, wait } from '../support/painting.ts';

const [UNDO, REDO] = [{ type: 'undo' }, { type: 'redo' }];
const strokeNumber = (index) =>
  line(10, 10 + ((37 * index) % 44), 54, 32, { size: 12, color: index % 2 ? '#c03020' : '#2040b0' });

test('a hundred steps can be undone exactly, in a budget that holds a tenth of their copies', async () => {
  const undoBudgetBytes = 5e6;
  const painting = await open({ width: 64, height: 64, undoBudgetBytes });
  const before = range(0, 110).map((index) => {
    const { stateHash } = painting.report();
    painting.run(strokeNumber(index));
    if (index % 9 === 0)
      for (const command of [tilt(index % 50), { type: 'paper', paper: { rewet: index % 10 } }])
        painting.run({ ...command, joins: true });
    expect(painting.memory().undoBytes).toBeLessThanOrEqual(undoBudgetBytes);
    return stateHash;
  });
  for (const index of range(10, 110).reverse()) {
    painting.run(UNDO);
    expect(painting.report().stateHash, `step ${index}`).toBe(before[index]);
  }
});

test('steps that follow an undo or a redo are undone exactly too', async () => {
  const run = async (undoBudgetBytes) => {
    const painting = await open({ width: 64, height: 64, undoBudgetBytes });
    for (const index of range(0, 30)) {
      const detour =
        { 8: [tilt(40), UNDO, wait(0.2)], 15: [UNDO, wait(0.1), REDO], 20: [{ type: 'fast-dry' }] }[index] ?? [];
      for (const command of [strokeNumber(index), ...detour]) painting.run(command);
    }
    return range(0, 26).map(() => painting.run(UNDO) ?? painting.report().stateHash);
  };
  expect(await run(3.5e6)).toEqual(await run(1e9));
});
