function scramble(bits: number): number {
  let x = Math.imul(bits ^ (bits >>> 16), 0x7feb352d);
  x = Math.imul(x ^ (x >>> 15), 0x846ca68b);
  return x ^ (x >>> 16);
}

/** 32 well-mixed bits from a seed and two whole numbers. Also derives one seed from another. */
export const hash = (seed: number, a: number, b = 0): number =>
  scramble(scramble(seed + Math.imul(a, 0x9e3779b1)) + Math.imul(b, 0x85ebca77));

/** The same, as a number from 0 up to 1. */
export const hashUnit = (seed: number, a: number, b = 0): number => (hash(seed, a, b) >>> 0) / 0x1_0000_0000;

/** A repeatable stream of chance. */
export class Random {
  private drawn = 0;

  constructor(private readonly seed: number) {}

  /** From 0 up to 1. */
  next(): number {
    return hashUnit(this.seed, this.drawn++);
  }

  between(min: number, max: number): number {
    return min + (max - min) * this.next();
  }
}
