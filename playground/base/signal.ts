let watching: (() => void) | undefined;

/** A value that reruns the effects that have read it. */
export class Signal<Value> {
  private readonly effects = new Set<() => void>();

  constructor(private current: Value) {}

  get value(): Value {
    if (watching) this.effects.add(watching);
    return this.current;
  }

  set value(next: Value) {
    if (Object.is(next, this.current)) return;
    this.current = next;
    for (const rerun of [...this.effects]) rerun();
  }
}

function watchedBy<Result>(watcher: (() => void) | undefined, run: () => Result): Result {
  const outer = watching;
  watching = watcher;
  try {
    return run();
  } finally {
    watching = outer;
  }
}

/** Runs now, and again whenever a signal it has read changes. Effects last as long as the page. */
export function effect(run: () => void): void {
  const rerun = (): void => watchedBy(rerun, run);
  rerun();
}

/** Calls `act` with what `read` gives, now and whenever that differs. What `act` itself reads is not watched. */
export function watch<Value>(read: () => Value, act: (value: Value) => void): void {
  let seen: { value: Value } | undefined;
  effect(() => {
    const value = read();
    if (seen && Object.is(seen.value, value)) return;
    seen = { value };
    watchedBy(undefined, () => act(value));
  });
}
