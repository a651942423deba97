export const depthWarning = (bits: number): string => `Its ${bits} bits a channel were rounded to 8.`;

/** An ICC profile is judged by its name, which is in ASCII or UTF-16. */
export function profileWarnings(profile: Uint8Array | undefined): string[] {
  if (!profile || /sRGB/.test(new TextDecoder('latin1').decode(profile).replaceAll('\0', ''))) return [];
  return ['Its colour profile is not sRGB and was not applied, so colours may differ.'];
}
