import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const MAY_IMPORT = {
  sim: ['sim'],
  papers: ['papers', 'sim'],
  brushes: ['brushes', 'sim'],
  src: ['src', 'brushes', 'papers', 'sim', 'presets', 'package.json'],
  playground: ['playground'],
};

const slashed = (path) => path.replaceAll('\\', '/');

const sources = Object.keys(MAY_IMPORT).flatMap((top) =>
  readdirSync(top, { recursive: true })
    .filter((name) => name.endsWith('.ts') && !name.endsWith('.generated.ts'))
    .map((name) => ({ top, path: slashed(join(top, name)), text: readFileSync(join(top, name), 'utf8') })),
);

const imports = sources.flatMap(({ top, path, text }) =>
  [...text.matchAll(/(?:from |import\(?\s?)'(\.[^']*)'/g)].map(([, target]) => ({
    top,
    from: path,
    to: slashed(join(dirname(path), target)),
  })),
);

test('imports run one way, downwards', () => {
  expect(imports.filter(({ top, to }) => !MAY_IMPORT[top].includes(to.split('/')[0]))).toEqual([]);
});

test('no two folders side by side import each other, however indirectly', () => {
  const edges = new Map();
  for (const { from, to } of imports) {
    const [here, there] = [from.split('/'), to.split('/')];
    const fork = here.findIndex((part, depth) => part !== there[depth]) + 1;
    if (fork === here.length || fork === there.length) continue;
    const folder = here.slice(0, fork).join('/');
    edges.set(folder, [...new Set([...(edges.get(folder) ?? []), there.slice(0, fork).join('/')])]);
  }
  const cyclesFrom = (trail) =>
    (edges.get(trail.at(-1)) ?? []).flatMap((next) =>
      trail.includes(next) ? [[...trail, next].join(' > ')] : cyclesFrom([...trail, next]),
    );
  expect([...edges.keys()].flatMap((folder) => cyclesFrom([folder])).slice(0, 5)).toEqual([]);
});

test('the simulation uses no clock, no chance of its own and no maths that differs between engines', () => {
  const unrepeatable = /Math\.(random|sin|cos|tan|atan2?|exp|log\d*|pow|hypot|cbrt)\(|Date\.|performance\.|document\./;
  const simulation = sources.filter(({ top }) => ['sim', 'papers', 'brushes'].includes(top));
  expect(simulation.filter(({ text }) => unrepeatable.test(text)).map(({ path }) => path)).toEqual([]);
});
