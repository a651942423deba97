// Standard, padded base64. `atob` and `Buffer` each belong to a host, and this folder knows none.

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGIT_VALUES = Uint8Array.from({ length: 128 }, (_, code) => DIGITS.indexOf(String.fromCharCode(code)) & 63);

export const isBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z0-9+/]*={0,2}$/.test(text);

export const decodedLength = (text: string): number =>
  (text.length / 4) * 3 - (text.endsWith('==') ? 2 : text.endsWith('=') ? 1 : 0);

export function toBase64(bytes: Uint8Array): string {
  const codes = new Uint8Array(4 * Math.ceil(bytes.length / 3)).fill('='.charCodeAt(0));
  for (let i = 0, at = 0; i < bytes.length; i += 3, at += 4) {
    const bits = (bytes[i] << 16) | ((bytes[i + 1] ?? 0) << 8) | (bytes[i + 2] ?? 0);
    for (let digit = 0; digit < Math.min(4, bytes.length - i + 1); digit++)
      codes[at + digit] = DIGITS.charCodeAt((bits >> (18 - 6 * digit)) & 63);
  }
  return new TextDecoder().decode(codes);
}

export function fromBase64(text: string): Uint8Array {
  const bytes = new Uint8Array(decodedLength(text));
  for (let i = 0, at = 0; at < bytes.length; i++) {
    // Every digit but the first of its group completes a byte.
    const place = i & 3;
    if (place === 0) continue;
    const bits = (DIGIT_VALUES[text.charCodeAt(i - 1)] << 6) | DIGIT_VALUES[text.charCodeAt(i)];
    bytes[at++] = bits >> (6 - 2 * place);
  }
  return bytes;
}
