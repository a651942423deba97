import { el } from '../base/dom.ts';
import { brushList } from './brush-list.ts';
import { colorPanel } from './color/panel.ts';
import { dials } from './dials.ts';
import { paintBox } from './paint-box.ts';

export const paintPanel = (): HTMLElement =>
  el('div.tab.paints', {}, el('section', {}, colorPanel(), paintBox()), dials(), brushList());
