const LONGEST_QUOTE = 60;
const MOST_LISTED = 30;
const MOST_SUGGESTED = 5;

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

const wordsOf = (name: string): string[] => name.toLowerCase().split(/[-/_ ]/);

/** The name that it misspells, or else the few that share most words with it. */
function likeliest(received: string, names: readonly string[]): readonly string[] {
  const distances = names.map((name) => editDistance(received.toLowerCase(), name.toLowerCase()));
  const least = Math.min(...distances);
  if (least <= Math.min(3, received.length / 2)) return [names[distances.indexOf(least)]];
  const shared = names.map((name) => wordsOf(name).filter((word) => wordsOf(received).includes(word)).length);
  const most = Math.max(1, ...shared);
  const best = names.filter((_, index) => shared[index] === most);
  return best.length <= MOST_SUGGESTED ? best : [];
}

function suggestion(received: unknown, names: readonly string[]): string {
  const likely = typeof received === 'string' && received.length <= LONGEST_QUOTE ? likeliest(received, names) : [];
  return likely.length > 0 ? ` Did you mean "${likely.join('" or "')}"?` : '';
}

/** A list too long to take in is cut short. */
export function listed(names: readonly string[]): string {
  if (names.length <= MOST_LISTED) return names.join(', ');
  const spread = names.filter((_, index) => index % Math.ceil(names.length / 5) === 2);
  return `the ${names.length} in the reference, such as ${spread.join(', ')}`;
}

/** Throws the one shape of message every check uses: where, what is allowed, what came, and the nearest of `names`. */
export function refuse(path: string, allowed: string, received: unknown, names: readonly string[] = []): never {
  const place = path ? `${path}: ` : '';
  throw new InputError(`${place}expected ${allowed}, received ${describe(received)}.${suggestion(received, names)}`);
}
