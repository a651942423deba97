// Everything the host may call. `Kernel` in ../machine/kernel.ts gives these their TypeScript types.
export { useBench } from './base/grid';
export { runPhase, serve } from './crew';
export { shade } from './light/shade';
export { pack, sum, unpack } from './pack';
export { derivePaper } from './paper/fields';
export { cure } from './pigment/cure';
export { noteWetSides } from './step';
export { drain, flood } from './tools/layer';
export { sprinkleSalt } from './tools/salt';
export { clearStamps, stamp } from './tools/stamp';
export { blot, erase } from './tools/take';
export { clearTally, pigmentAdded, pigmentRemoved, waterAdded, waterRemoved } from './tools/tally';
export { layWash } from './tools/wash';
