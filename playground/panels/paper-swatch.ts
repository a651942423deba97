import type { Command, Paper, PenPoint, StrokeOptions } from 'deckle';
import { el } from '../base/dom.ts';
import { latestOnly } from '../base/latest.ts';
import { watch } from '../base/signal.ts';
import { paper } from '../state/desk.ts';
import { Proofer } from '../state/proofer.ts';

const SECONDS_PER_LOOK = 1.5;

const stroke = (options: StrokeOptions, ...points: [number, number][]): Command => ({
  type: 'stroke',
  ...options,
  points: points.map(([x, y], index): PenPoint => [x, y, 0.75, 60 * index]),
});

/** A drip, a wash laid over dry paint, colour dropped into clean water, a dry brush, and oil for the light to show on. */
const exercises = (on: Paper): Command[] => [
  { type: 'paper', paper: on },
  { type: 'tilt', angle: 0 },
  stroke({ brush: 'watercolor/dry', paint: 'burnt-sienna', size: 34, load: 0.7 }, [16, 150], [90, 146], [176, 152]),
  stroke({ paint: 'cadmium-orange', size: 9, load: 0.9, water: 0.35 }, [8, 96], [88, 88]),
  stroke({ brush: 'oil/filbert', paint: 'naples-yellow', size: 26, load: 0.9 }, [100, 122], [170, 118]),
  { type: 'dry-layer' },
  stroke({ paint: 'carmine', size: 40, water: 0.85, load: 0.5 }, [214, 30], [226, 30]),
  { type: 'tilt', angle: 70 },
  { type: 'wait', seconds: 3 },
  { type: 'tilt', angle: 0 },
  stroke({ paint: 'french-ultramarine', size: 62 }, [46, 44], [48, 84]),
  stroke({ brush: 'tool/water', size: 84, water: 0.5 }, [134, 52], [136, 74]),
  stroke({ paint: 'phthalo-green', size: 18, load: 0.8 }, [134, 56], [136, 70]),
];

/** Painted afresh on each change to the paper, and shown as it dries. */
export function paperSwatch(): HTMLElement {
  const proofer = new Proofer(256, 180);
  const canvas = el('canvas.swatch', {
    width: proofer.width,
    height: proofer.height,
    role: 'img',
    ariaLabel: 'Test swatch',
  });

  async function repaint(on: Paper, isStale: () => boolean): Promise<void> {
    canvas.ariaBusy = 'true';
    await proofer.paint(exercises(on));
    await proofer.showOn(canvas);
    while (!isStale() && !(await proofer.isDry())) {
      await proofer.run({ type: 'wait', seconds: SECONDS_PER_LOOK });
      await proofer.showOn(canvas);
    }
    canvas.ariaBusy = String(isStale());
  }

  let isInSight = false;
  let painted: Paper | undefined;
  const ask = latestOnly(repaint);
  function refresh(): void {
    if (!isInSight || painted === paper()) return;
    painted = paper();
    ask(painted);
  }
  watch(paper, refresh);
  new IntersectionObserver((entries) => {
    isInSight = entries.some(({ isIntersecting }) => isIntersecting);
    refresh();
  }).observe(canvas);
  return canvas;
}
