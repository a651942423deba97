import { Menu, PanelRight } from 'lucide';
import { SEARCH } from '../actions/all.ts';
import { COMMANDS } from '../actions/commands.ts';
import { SHEET } from '../actions/sheet.ts';
import { TOOLS } from '../actions/tools.ts';
import { VIEW } from '../actions/view.ts';
import { el } from '../base/dom.ts';
import { type Action, button, menu } from '../controls/action.ts';

const group = (actions: readonly Action[]): HTMLElement =>
  el('div.group', {}, ...actions.map((action) => button(action)));

export const rail = (): HTMLElement =>
  el(
    'nav.rail',
    { ariaLabel: 'Tools' },
    menu('Menu', Menu, [
      Object.values(SHEET),
      [VIEW.zoomIn, VIEW.zoomOut, VIEW.actualSize, VIEW.fit, VIEW.turnLeft, VIEW.turnRight],
      [VIEW.panel, VIEW.meter],
      [SEARCH],
    ]),
    group(TOOLS),
    group([COMMANDS.undo, COMMANDS.redo]),
    el('div.spacer'),
    group([SHEET.savePng, SEARCH, { ...VIEW.panel, icon: PanelRight, isOn: undefined }]),
  );
