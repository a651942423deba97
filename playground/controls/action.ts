import { Check, type IconNode } from 'lucide';
import { el, icon } from '../base/dom.ts';
import { complain } from '../base/notices.ts';

/** Something the painter can do. Buttons, menus, keys and the command palette all come from these. */
export interface Action {
  readonly title: string;
  readonly help?: string;
  readonly icon?: IconNode;
  /** Such as `Ctrl+Shift+Z`. The first is the one shown. */
  readonly keys?: readonly string[];
  run(): unknown;
  /** For an action whose key can be held: notes how things stand, and returns how to put them back. */
  borrow?(): () => void;
  /** Even a short press of its key only borrows it. */
  readonly isOnlyBorrowed?: boolean;
  isOn?(): boolean;
  isEnabled?(): boolean;
}

const IS_APPLE = /Mac|iPad|iPhone/.test(navigator.platform);

export const keyHint = ({ keys }: Action): string => keys?.[0].replace('Ctrl+', IS_APPLE ? '⌘' : 'Ctrl+') ?? '';

export async function perform(action: Action): Promise<void> {
  try {
    if (action.isEnabled?.() ?? true) await action.run();
  } catch (error) {
    complain(error);
  }
}

function wired(action: Action) {
  const { isOn, isEnabled } = action;
  return {
    title: [action.title + (action.keys ? ` (${keyHint(action)})` : ''), action.help ?? ''].join('\n').trim(),
    ariaLabel: action.title,
    ariaPressed: () => (isOn ? String(isOn()) : null),
    disabled: () => !(isEnabled?.() ?? true),
    onclick: () => perform(action),
  };
}

export const button = (action: Action, label?: string): HTMLButtonElement =>
  el('button.tool', wired(action), action.icon && icon(action.icon), label && el('span', {}, label));

/** A button that opens groups of actions. */
export function menu(title: string, drawing: IconNode, groups: readonly (readonly Action[])[]): HTMLElement {
  const item = (action: Action): HTMLElement =>
    el('button', wired(action), icon(Check), el('span', {}, action.title), el('kbd', {}, keyHint(action)));
  const list = el('div.menu', { popover: 'auto' }, ...groups.map((group) => el('section', {}, ...group.map(item))));
  list.onclick = () => list.hidePopover();
  const opener = el('button.tool', { title, ariaLabel: title, popoverTargetElement: list }, icon(drawing));
  list.addEventListener('beforetoggle', () => {
    const { left, right, top, bottom } = opener.getBoundingClientRect();
    const [isLow, isRight] = [top > innerHeight / 2, left > innerWidth / 2];
    Object.assign(list.style, {
      top: isLow ? 'auto' : `${bottom + 4}px`,
      bottom: isLow ? `${innerHeight - top + 4}px` : 'auto',
      left: isRight ? 'auto' : `${left}px`,
      right: isRight ? `${innerWidth - right}px` : 'auto',
    });
  });
  return el('div', {}, opener, list);
}
