// Looks at every cell, to check the ledger against and to tell two states apart.
import { ORIGIN, Plane, STRIDE, TILE } from '../kernel/layout.ts';
import { planeRun } from '../tiles/tile.ts';
import type { Sheet } from './sheet.ts';

const WATER = [Plane.Film, Plane.Damp];
const WASHES = [Plane.Fine, Plane.Coarse, Plane.FineSettled, Plane.CoarseSettled, Plane.Loose, Plane.FixedMass];
const PIGMENT = [...WASHES, Plane.Dust, Plane.DryHeight, Plane.Under, Plane.Top];
const STATE_PLANES = planeRun(Plane.Film, Plane.Count);

function sumPlanes({ layer, machine }: Sheet, ids: readonly Plane[]): number {
  let total = 0;
  for (const key of layer.paintedKeys()) {
    layer.inspect(key, (tile) => {
      for (const id of ids) if (tile.has(id)) total += machine.kernel.sum(tile.slot(id));
    });
  }
  return total;
}

export const waterOnSheet = (sheet: Sheet): number => sumPlanes(sheet, WATER);

export const pigmentOnSheet = (sheet: Sheet): number => sumPlanes(sheet, PIGMENT);

/** Two 32-bit lanes of multiply and shift. It tells states apart; it is no defence against forgery. */
class Digest {
  private low = 0x811c9dc5;
  private high = 0x2545f491;

  add(word: number): void {
    this.low = Math.imul(this.low ^ word, 0x9e3779b1);
    this.low ^= this.low >>> 15;
    this.high = Math.imul(this.high + this.low, 0x85ebca77);
    this.high ^= this.high >>> 13;
  }

  toString(): string {
    return [this.high, this.low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
  }
}

export function stateHash({ layer, machine, beads }: Sheet): string {
  const digest = new Digest();
  for (const key of layer.paintedKeys()) {
    layer.inspect(key, (tile) => {
      const { words } = machine.heap;
      for (const id of STATE_PLANES.filter((candidate) => tile.has(candidate))) {
        digest.add(key * Plane.Count + id);
        for (let y = 0, row = tile.slot(id) / 4 + ORIGIN; y < TILE; y++, row += STRIDE) {
          for (let x = 0; x < TILE; x++) digest.add(words[row + x]);
        }
      }
    });
  }
  for (const character of JSON.stringify(beads)) digest.add(character.charCodeAt(0));
  return digest.toString();
}
