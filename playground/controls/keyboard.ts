import { type Action, perform } from './action.ts';

// A key down for longer than this, or while a stroke was made, was held and not tapped.
const TAP_MS = 300;

function chordOf({ ctrlKey, metaKey, shiftKey, altKey, key, code }: KeyboardEvent): string {
  // On keyboards of other scripts, and for digits that need Shift, the key's place stands in for its sign.
  const byPlace = /^(Digit\d|Space)$/.test(code) || (/^Key/.test(code) && !/^[ -~]$/.test(key));
  const name = byPlace ? code.replace(/^(Key|Digit)/, '') : key.length === 1 ? key.toUpperCase() : key;
  const isSign = !/^\w/.test(name);
  return [
    (ctrlKey || metaKey) && !(isSign && altKey) && 'Ctrl',
    altKey && !isSign && 'Alt',
    shiftKey && !isSign && 'Shift',
    name,
  ]
    .filter(Boolean)
    .join('+');
}

function isTyping({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement)) return false;
  // Space presses a button that the keyboard has reached.
  if (code === 'Space' && reachedByTab && target.matches('button, input, summary')) return true;
  return target.closest('dialog, textarea, select, input:not([type=range], [type=checkbox])') !== null;
}

let reachedByTab = false;

/** Tap a key to switch; hold it to borrow. */
export function listenForKeys(actions: readonly Action[]): void {
  let held: { code: string; giveBack(): void; keptIfUpBeforeMs: number } | undefined;

  function release(isTap: boolean): void {
    if (!isTap) held?.giveBack();
    held = undefined;
  }

  addEventListener('keydown', (event) => {
    reachedByTab ||= event.key === 'Tab';
    const action =
      event.defaultPrevented || isTyping(event)
        ? undefined
        : actions.find(({ keys }) => keys?.includes(chordOf(event)));
    if (!action) return;
    event.preventDefault();
    if (event.repeat && (action.isOn || action.borrow)) return;
    if (action.borrow) {
      release(false);
      const keptIfUpBeforeMs = action.isOnlyBorrowed ? 0 : event.timeStamp + TAP_MS;
      held = { code: event.code, giveBack: action.borrow(), keptIfUpBeforeMs };
    }
    perform(action);
  });
  addEventListener('keyup', (event) => {
    if (held?.code !== event.code) return;
    event.preventDefault();
    release(event.timeStamp < held.keptIfUpBeforeMs);
  });
  addEventListener('pointerdown', () => {
    reachedByTab = false;
    if (held) held.keptIfUpBeforeMs = 0;
  });
  addEventListener('blur', () => release(false));
}
