const LONGEST_NAME = 80;

const shortened = (name: string, length: number): string =>
  name
    .slice(0, length)
    .replace(/[\ud800-\udbff]$/u, '')
    .trimEnd();

/** One printable line that fits a brush's name. It may be empty. */
export function tidyName(raw: string): string {
  // Photoshop's own presets are named "$$$/translation/key=Name".
  const spoken = raw.replace(/^\$\$\$\/[^=]*=/, '');
  return shortened(spoken.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\s]+/gu, ' ').trim(), LONGEST_NAME);
}

/** Numbers the repeats, so that no brush hides another in a list. */
export function distinctNames(names: readonly string[]): string[] {
  const taken = new Set<string>();
  const counts = new Map<string, number>();
  return names.map((name) => {
    let [candidate, count] = [name, counts.get(name) ?? 1];
    while (taken.has(candidate)) candidate = `${shortened(name, LONGEST_NAME - 6)} ${++count}`;
    counts.set(name, count);
    taken.add(candidate);
    return candidate;
  });
}
