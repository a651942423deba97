import { el } from './dom.ts';

const LINK_LIFE_MS = 60_000;

/** A user's name for something, made safe as a file's. */
const fileNameOf = (name: string): string => name.replace(/[^\p{L}\p{N}\p{M} _()-]+/gu, '-').trim() || 'untitled';

export function download(name: string, extension: string, contents: BlobPart): void {
  const href = URL.createObjectURL(new Blob([contents]));
  el('a', { href, download: `${fileNameOf(name)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE_MS);
}

export function pickFiles(accept: string): Promise<File[]> {
  return new Promise((resolve) => {
    const input = el('input', { type: 'file', accept, multiple: true, oncancel: () => resolve([]) });
    input.onchange = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export const stemOf = (file: File): string => file.name.replace(/\.[^.]*$/, '');

export async function bytesOf(file: File, mostMegabytes: number): Promise<Uint8Array<ArrayBuffer>> {
  if (file.size > mostMegabytes * 1e6) throw new Error(`expected a file of at most ${mostMegabytes} MB.`);
  return new Uint8Array(await file.arrayBuffer());
}

export async function decodePicture(file: File): Promise<{ width: number; height: number; rgba: Uint8ClampedArray }> {
  const bitmap = await createImageBitmap(file).catch(() => {
    throw new Error('this is not a picture that the browser can read.');
  });
  const { width, height } = bitmap;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  if (!context) throw new Error(`a picture of ${width} by ${height} px is too large.`);
  context.drawImage(bitmap, 0, 0);
  bitmap.close();
  return { width, height, rgba: context.getImageData(0, 0, width, height).data };
}
