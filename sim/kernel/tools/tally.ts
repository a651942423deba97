// What tools have added to the sheet and taken from it, until the host moves it to the ledger.
export let waterAdded: f64 = 0;
export let waterRemoved: f64 = 0;
export let pigmentAdded: f64 = 0;
export let pigmentRemoved: f64 = 0;

export function tallyWater(added: f32, removed: f32): void {
  waterAdded += added;
  waterRemoved += removed;
}

export function tallyPigment(added: f32, removed: f32): void {
  pigmentAdded += added;
  pigmentRemoved += removed;
}

export function clearTally(): void {
  waterAdded = 0;
  waterRemoved = 0;
  pigmentAdded = 0;
  pigmentRemoved = 0;
}
