// Cubic interpolation of values on a lattice, one axis after the other: about five multiplications a sample.
import type { Samples } from './samples.ts';

/** Writes `count` nodes of a lattice row, from `firstColumn` on. */
export type RowSource = (nodes: Float64Array, firstColumn: number, count: number, row: number) => void;

/** The weights of four neighbouring nodes, each as the coefficients of 1, t, t² and t³. */
export type Spline = readonly number[];

/** Nearly a Gaussian, and so nearly round: it hides the lattice's axes. */
export const B_SPLINE: Spline = [1, -3, 3, -1, 4, 0, -6, 3, 1, 3, 3, -3, 0, 0, 0, 1].map((sixths) => sixths / 6);

/** Passes through its nodes, and so keeps a picture sharp. */
export const CATMULL_ROM: Spline = [0, -1, 2, -1, 2, 0, -5, 3, 0, 1, 4, -3, 0, 0, -1, 1].map((halves) => halves / 2);

/** For each sample along one axis, the first of its four nodes and their weights. */
class Taps {
  firstNodes = new Int32Array(0);
  weights = new Float64Array(0);

  constructor(
    private readonly spacingPx: number,
    private readonly spline: Spline,
  ) {}

  place(positions: Float64Array): void {
    if (this.firstNodes.length < positions.length) {
      this.firstNodes = new Int32Array(positions.length);
      this.weights = new Float64Array(4 * positions.length);
    }
    const { spline, weights } = this;
    for (let i = 0; i < positions.length; i++) {
      const position = positions[i] / this.spacingPx;
      const t = position - Math.floor(position);
      this.firstNodes[i] = Math.floor(position) - 1;
      for (let k = 0; k < 16; k += 4) {
        weights[4 * i + (k >> 2)] = spline[k] + t * (spline[k + 1] + t * (spline[k + 2] + t * spline[k + 3]));
      }
    }
  }
}

export class Lattice {
  private readonly across: Taps;
  private readonly down: Taps;
  private nodes = new Float64Array(0);
  /** A ring of the last four lattice rows, already interpolated across. */
  private rows = new Float64Array(0);

  constructor(
    spacingXPx: number,
    spacingYPx: number,
    spline: Spline,
    private readonly source: RowSource,
  ) {
    this.across = new Taps(spacingXPx, spline);
    this.down = new Taps(spacingYPx, spline);
  }

  /** Overwrites `plane` with the lattice's value at every sample. */
  sample({ xs, ys, side }: Samples, plane: Float64Array): void {
    this.across.place(xs);
    this.down.place(ys);
    if (this.rows.length < 4 * side) this.rows = new Float64Array(4 * side);
    const { firstNodes, weights } = this.down;
    const { rows } = this;
    let nextRow = firstNodes[0];
    for (let y = 0; y < side; y++) {
      const first = firstNodes[y];
      for (nextRow = Math.max(nextRow, first); nextRow < first + 4; nextRow++) this.interpolateRow(nextRow, side);
      const a = (first & 3) * side;
      const b = ((first + 1) & 3) * side;
      const c = ((first + 2) & 3) * side;
      const d = ((first + 3) & 3) * side;
      const weightA = weights[4 * y];
      const weightB = weights[4 * y + 1];
      const weightC = weights[4 * y + 2];
      const weightD = weights[4 * y + 3];
      for (let x = 0, i = y * side; x < side; x++, i++) {
        plane[i] = weightA * rows[a + x] + weightB * rows[b + x] + weightC * rows[c + x] + weightD * rows[d + x];
      }
    }
  }

  private interpolateRow(row: number, side: number): void {
    const { firstNodes, weights } = this.across;
    const firstColumn = firstNodes[0];
    const count = firstNodes[side - 1] + 4 - firstColumn;
    if (this.nodes.length < count) this.nodes = new Float64Array(2 * count);
    const { nodes, rows } = this;
    this.source(nodes, firstColumn, count, row);
    for (let x = 0, i = (row & 3) * side, w = 0; x < side; x++, i++, w += 4) {
      const n = firstNodes[x] - firstColumn;
      rows[i] =
        weights[w] * nodes[n] +
        weights[w + 1] * nodes[n + 1] +
        weights[w + 2] * nodes[n + 2] +
        weights[w + 3] * nodes[n + 3];
    }
  }
}
