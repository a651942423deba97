import { blendOnto, fadeTowards } from './blend.ts';
import type { Group, LayerSettings, Patch, PictureDocument, PixelLayer, Rectangle } from './document.ts';
import { blankPatch, copyPatch, joinPatches, overlaps, squaresOf } from './patches.ts';

type AnyLeaf = LayerSettings & { kind: 'pixels' };

/** Fills `target`, which comes transparent, with a layer's pixels. It answers false if there are none there. */
export type PixelReader<Leaf> = (layer: Leaf, target: Patch) => boolean;

/** Composites a tree of layers over any rectangle. It keeps its buffers between calls. */
export class Compositor<Leaf extends AnyLeaf> {
  private readonly spare: Float32Array[] = [];
  private bytes = new Uint8Array(0);

  constructor(private readonly readPixels: PixelReader<Leaf>) {}

  compose(layers: readonly (Leaf | Group<Leaf>)[], target: Patch): void {
    const { length } = target.rgba;
    if (this.bytes.length < length) {
      this.bytes = new Uint8Array(length);
      this.spare.length = 0;
    }
    const area = { ...target, rgba: this.bytes.subarray(0, length) };
    const result = this.borrow().fill(0);
    this.stack(layers, result, area);
    for (let at = 0; at < length; at++) target.rgba[at] = Math.round(result[at] * 255);
    this.spare.push(result);
  }

  private borrow(): Float32Array {
    return this.spare.pop() ?? new Float32Array(this.bytes.length);
  }

  private stack(layers: readonly (Leaf | Group<Leaf>)[], under: Float32Array, area: Patch): void {
    for (let first = 0, end = 1; first < layers.length; first = end++) {
      while (layers[end]?.clipped) end++;
      const base = layers[first];
      if (!base.visible) continue;
      const clipped = layers.slice(first + 1, end).filter(({ visible }) => visible);
      if (base.kind === 'group' && base.passThrough && clipped.length === 0) this.passThrough(base, under, area);
      else this.lay(base, clipped, under, area);
    }
  }

  private passThrough(group: Group<Leaf>, under: Float32Array, area: Patch): void {
    const after = this.borrow();
    after.set(under);
    this.stack(group.children, after, area);
    fadeTowards(under, after, area, group);
    this.spare.push(after);
  }

  private lay(base: Leaf | Group<Leaf>, clipped: (Leaf | Group<Leaf>)[], under: Float32Array, area: Patch): void {
    const pixels = this.isolate(base, area);
    if (!pixels) return;
    if (clipped.length > 0 && base.fill < 1) this.layOnThinBase(base, clipped, pixels, under, area);
    else {
      this.clip(clipped, pixels, area, true);
      blendOnto(under, pixels, area, base);
    }
    this.spare.push(pixels);
  }

  /** Fill thins the base alone, while its whole shape still clips. */
  private layOnThinBase(
    base: LayerSettings,
    clipped: (Leaf | Group<Leaf>)[],
    pixels: Float32Array,
    under: Float32Array,
    area: Patch,
  ): void {
    const inside = this.borrow();
    inside.set(pixels);
    for (let at = 3; at < area.rgba.length; at += 4) inside[at] = base.fill;
    this.clip(clipped, inside, area, false);
    for (let at = 3; at < area.rgba.length; at += 4) inside[at] *= pixels[at];
    blendOnto(under, inside, area, { ...base, fill: 1 });
    this.spare.push(inside);
  }

  private clip(clipped: (Leaf | Group<Leaf>)[], base: Float32Array, area: Patch, keepsAlpha: boolean): void {
    for (const layer of clipped) {
      const pixels = this.isolate(layer, area);
      if (!pixels) continue;
      blendOnto(base, pixels, area, layer, keepsAlpha);
      this.spare.push(pixels);
    }
  }

  private isolate(layer: Leaf | Group<Leaf>, area: Patch): Float32Array | undefined {
    if (layer.kind === 'group') {
      const pixels = this.borrow().fill(0);
      this.stack(layer.children, pixels, area);
      return pixels;
    }
    const rgba = area.rgba.fill(0);
    if (!this.readPixels(layer, area)) return undefined;
    const pixels = this.borrow();
    for (let at = 0; at < rgba.length; at++) pixels[at] = rgba[at] / 255;
    return pixels;
  }
}

export const readPatches: PixelReader<PixelLayer> = ({ patches }, target) => {
  const near = patches.filter((patch) => overlaps(patch, target));
  for (const patch of near) copyPatch(patch, target);
  return near.length > 0;
};

export function flatten(
  { width, height, layers }: PictureDocument,
  area: Rectangle = { x: 0, y: 0, width, height },
): Patch {
  const [first] = layers;
  // A copy keeps the colours under transparent pixels, which blending would lose.
  if (
    layers.length === 1 &&
    first.kind === 'pixels' &&
    first.visible &&
    first.blendMode === 'normal' &&
    first.opacity * first.fill === 1 &&
    !first.mask?.enabled
  )
    return joinPatches(first.patches, area);
  const whole = blankPatch(area);
  const compositor = new Compositor(readPatches);
  for (const square of squaresOf(area)) {
    const part = blankPatch(square);
    compositor.compose(layers, part);
    copyPatch(part, whole);
  }
  return whole;
}
