import { damaged } from '../common/limits.ts';

const [CLEAR, END, FIRST_FREE, TABLE_SIZE] = [256, 257, 258, 4096];

/** Fills `out`. Every string in the table is a stretch of what has been written already. */
export function unpackLzw(packed: Uint8Array, out: Uint8Array): void {
  const [starts, lengths] = [new Uint32Array(TABLE_SIZE), new Uint32Array(TABLE_SIZE)];
  let next = FIRST_FREE;
  for (let bit = 0, to = 0; to < out.length; ) {
    const width = next > 2047 ? 12 : next > 1023 ? 11 : next > 511 ? 10 : 9;
    const at = bit >>> 3;
    const code =
      (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit & 7))) & ((1 << width) - 1);
    bit += width;
    if (bit > packed.length * 8 || code === END || code >= next) damaged('the TIFF', 'its LZW data does not unpack');
    if (code === CLEAR) {
      next = FIRST_FREE;
      continue;
    }
    const length = code < CLEAR ? 1 : lengths[code];
    if (code < CLEAR) out[to] = code;
    else for (let index = 0; index < length; index++) out[to + index] = out[starts[code] + index];
    if (next < TABLE_SIZE) {
      starts[next] = to;
      lengths[next++] = length + 1;
    }
    to += length;
  }
}
