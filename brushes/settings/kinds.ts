// What kind of thing a brush is decides which of its settings matter.
export const MEDIA = [
  'wash',
  'oil',
  'acrylic',
  'dry',
  'smudge',
  'blotter',
  'eraser',
  'salt',
  'straw',
  'clone',
  'liquify',
] as const;
export const MODES = ['paint', 'paint-mix', 'paint-blend', 'blend', 'erase'] as const;

/** The settings that others depend on. */
export interface Kind {
  readonly medium: (typeof MEDIA)[number];
  readonly mode: (typeof MODES)[number];
  readonly droplets: number;
  readonly buildUp: boolean;
  readonly stabilizer: string;
  readonly grainMotion: string;
  readonly tips: readonly { readonly effect: string }[];
}

export const isOneOf =
  (...media: Kind['medium'][]) =>
  ({ medium }: Kind): boolean =>
    media.includes(medium);

export const hasBody = isOneOf('oil', 'acrylic');
export const laysPaint = isOneOf('wash', 'oil', 'acrylic', 'dry');
export const hasTip = ({ medium }: Kind): boolean => medium !== 'straw' && medium !== 'liquify';
/** Its mark is made of stamps, and not swept in one piece. */
export const stamps = isOneOf('wash', 'dry', 'blotter', 'eraser', 'salt', 'clone');

/** Whether it moves paint along, and so needs its dabs once each and in order. */
export const drags = (brush: Kind): boolean =>
  hasBody(brush) || brush.medium === 'smudge' || (laysPaint(brush) && brush.mode !== 'paint' && brush.droplets === 0);

/** Its dabs can stand apart. */
export const isSpaced = (brush: Kind): boolean => !drags(brush);
