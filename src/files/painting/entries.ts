import { refuse } from '../../../sim/base/input-error.ts';

/** Names the entry for a thing's cells. They are encoded only when they are asked for. */
export type WriteEntry = (thing: object, encode: () => Uint8Array) => string;

/** Gives an entry, which must have this size. */
export type ReadEntry = (name: string, size: number) => Uint8Array;

export const readingFrom =
  (read: (name: string) => Uint8Array | undefined): ReadEntry =>
  (name, size) => {
    const bytes = read(name);
    return bytes?.length === size ? bytes : refuse(name, `${size} bytes`, bytes?.length);
  };

/** Gives each thing the next number, and the same one whenever it is asked again. */
export function numbering(prefix: string): (thing: object) => string {
  const names = new WeakMap<object, string>();
  let count = 0;
  return (thing) => {
    if (!names.has(thing)) names.set(thing, `${prefix}${count++}`);
    return names.get(thing) as string;
  };
}
