import type { Brush, Command, PenPoint } from 'deckle';
import { el } from '../base/dom.ts';
import { complain } from '../base/notices.ts';
import { brushId, takeBrush, tool } from '../state/kit.ts';
import { brushes } from '../state/presets.ts';
import { Proofer } from '../state/proofer.ts';

const GROUPS = {
  watercolor: { title: 'Watercolour', paint: 'cobalt-blue' },
  gouache: { title: 'Gouache', paint: 'vermilion' },
  ink: { title: 'Ink', paint: 'ivory-black' },
  oil: { title: 'Oil', paint: 'cadmium-orange' },
  acrylic: { title: 'Acrylic', paint: 'cerulean-blue' },
};

const proofer = new Proofer(192, 64);
let proofs: Promise<void> = Promise.resolve();

const WAVE = Array.from({ length: 17 }, (_, index): PenPoint => {
  const along = index / 16;
  const pressure = 0.04 + 0.7 * Math.sin(Math.PI * along ** 0.75);
  return [18 + 158 * along, 32 - 8 * Math.sin(2 * Math.PI * along), pressure, 300 * along];
});

function sampleOf(brush: Brush, paint: string): Command[] {
  const scale = Math.min(1, 36 / brush.size);
  const small = {
    ...brush,
    size: brush.size * scale,
    length: brush.length * scale,
    dropletSize: Math.max(1, brush.dropletSize * scale),
  };
  return [
    { type: 'paper', paper: { preset: 'cold-press', textureScale: 70, dryingTime: 5 } },
    // A brush with no paint of its own is shown working some.
    ...(brush.load === 0
      ? [
          {
            type: 'stroke',
            brush: 'oil/flat',
            paint,
            size: 70,
            points: [
              [20, 32],
              [172, 32],
            ],
          } as Command,
        ]
      : []),
    { type: 'stroke', brush: small, paint, points: WAVE },
    ...(brush.medium === 'wash' ? [{ type: 'wait', until: 'dry' } as const] : []),
  ];
}

function brushButton(id: string, paint: string): HTMLElement {
  const thumbnail = el('canvas', { width: proofer.width, height: proofer.height });
  proofs = proofs
    .then(() => proofer.paint(sampleOf(brushes.get(id), paint)))
    .then(() => proofer.showOn(thumbnail))
    .catch(complain);
  const isInHand = (): string => String(brushId.value === id && tool.value === 'brush');
  return el(
    'button.brush',
    { ariaPressed: isInHand, onclick: () => takeBrush(id) },
    thumbnail,
    el('span', {}, brushes.get(id).name),
  );
}

export function brushList(): HTMLElement {
  const groups = Object.entries(GROUPS).flatMap(([folder, { title, paint }]) => {
    const ids = brushes.ids.filter((id) => id.startsWith(`${folder}/`));
    const firstOnTop = ids.toSorted((a, b) => Number(b.endsWith('/round')) - Number(a.endsWith('/round')));
    return [el('h3', {}, title), ...firstOnTop.map((id) => brushButton(id, paint))];
  });
  return el('section.brushes', { ariaLabel: 'Brushes' }, ...groups);
}
