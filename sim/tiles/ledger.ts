import type { Kernel } from '../machine/kernel.ts';

/** Everything that has come on to the sheet or left it, counted where that happened. */
export interface Ledger {
  waterAdded: number;
  waterRemoved: number;
  pigmentAdded: number;
  pigmentRemoved: number;
}

export const emptyLedger = (): Ledger => ({ waterAdded: 0, waterRemoved: 0, pigmentAdded: 0, pigmentRemoved: 0 });

/** Moves what the kernel's tools have counted into the ledger. */
export function bookTally(ledger: Ledger, kernel: Kernel): void {
  ledger.waterAdded += kernel.waterAdded.value;
  ledger.waterRemoved += kernel.waterRemoved.value;
  ledger.pigmentAdded += kernel.pigmentAdded.value;
  ledger.pigmentRemoved += kernel.pigmentRemoved.value;
  kernel.clearTally();
}
