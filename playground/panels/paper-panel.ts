import { PAPER_PANELS } from 'deckle';
import { Ellipsis } from 'lucide';
import { Pane } from 'tweakpane';
import { PAPER } from '../actions/papers.ts';
import { el } from '../base/dom.ts';
import { effect } from '../base/signal.ts';
import { button } from '../controls/action.ts';
import { labelOf } from '../controls/form.ts';
import { menu } from '../controls/menu.ts';
import { addFolder, addRows } from '../controls/pane.ts';
import { isOwn } from '../state/collection.ts';
import { paper, paperId } from '../state/desk.ts';
import { papers } from '../state/presets.ts';
import { paperSwatch } from './paper-swatch.ts';

function paperChooser(): HTMLElement {
  const select = el('select', { ariaLabel: 'Paper', title: 'The paper under the painting.' });
  select.onchange = () => {
    paperId.value = select.value;
    select.blur();
  };
  const option = (id: string): HTMLElement =>
    el('option', { value: id }, papers.get(id).name + (papers.isChanged(id) ? ' •' : ''));
  effect(() => {
    const own = papers.ids.filter(isOwn).map(option);
    select.replaceChildren(...papers.ids.filter((id) => !isOwn(id)).map(option));
    if (own.length > 0) select.append(el('optgroup', { label: 'Your papers' }, ...own));
    select.value = paperId.value;
  });
  return select;
}

export function paperPanel(): HTMLElement {
  const container = el('div.scrolls');
  const pane = new Pane({ container });
  for (const [group, rows] of Object.entries(PAPER_PANELS)) {
    addRows(addFolder(pane, { title: labelOf(group) }), rows, {
      get: paper,
      set: (changes) => papers.change(paperId.value, changes),
    });
  }
  const more = menu('More', Ellipsis, [
    [PAPER.saveAs, PAPER.rename, PAPER.remove],
    [PAPER.import, PAPER.export, PAPER.fromPicture, PAPER.fromFormula],
  ]);
  const top = el(
    'section',
    {},
    el('div.row', {}, paperChooser(), button(PAPER.reset), button(PAPER.save), more),
    paperSwatch(),
  );
  return el('div.tab', {}, top, container);
}
