const LONGEST_QUOTE = 60;
const MOST_LISTED = 30;

/** Input that Deckle refuses. The message names the place and the cause, and is fit to show to a user. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

function describe(value: unknown): string {
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return `a list of ${value.length}`;
  if (typeof value === 'object' && value !== null) return 'an object';
  if (typeof value !== 'string') return typeof value === 'function' ? 'a function' : String(value);
  return JSON.stringify(value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value);
}

function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      row.push(Math.min(previous[j] + (a[i] === b[j] ? 0 : 1), previous[j + 1] + 1, row[j] + 1));
    }
    previous = row;
  }
  return previous[b.length];
}

function suggestion(received: unknown, names: readonly string[]): string {
  if (typeof received !== 'string' || received.length > LONGEST_QUOTE) return '';
  const distances = names.map((name) => editDistance(received.toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  return least <= Math.min(3, received.length / 2) ? ` Did you mean "${names[distances.indexOf(least)]}"?` : '';
}

/** A list too long to take in is cut short. */
export function among(names: readonly string[]): string {
  if (names.length <= MOST_LISTED) return `among ${names.join(', ')}`;
  const spread = names.filter((_, index) => index % Math.ceil(names.length / 5) === 2);
  return `among the ${names.length} in the reference, such as ${spread.join(', ')}`;
}

/** Throws the one shape of message every check uses: where, what is allowed, what came, and the nearest of `names`. */
export function refuse(path: string, allowed: string, received: unknown, names: readonly string[] = []): never {
  const place = path ? `${path}: ` : '';
  throw new InputError(`${place}expected ${allowed}, received ${describe(received)}.${suggestion(received, names)}`);
}
