export const clamp = (value: number, min = 0, max = 1): number => Math.min(max, Math.max(min, value));

export const RADIANS_PER_DEGREE = Math.PI / 180;

/** The same direction, from 0 up to 360. */
export const wrapDegrees = (degrees: number): number => ((degrees % 360) + 360) % 360;
