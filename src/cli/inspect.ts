import type { Brush } from '../../brushes/brush.ts';
import { importFile } from './import.ts';

function summaryOf({ name, group, medium, mode, size, spacing, tips, drives }: Brush): object {
  const described = (source: Brush['tips'][number]['shape']['source']): string =>
    typeof source === 'string' ? source : `picture ${source.width}x${source.height}`;
  return {
    name,
    group,
    medium,
    mode,
    size,
    spacing,
    tips: tips.map(({ shape, grain, effect }) => ({
      shape: described(shape.source),
      grain: described(grain.source),
      effect,
    })),
    drives: drives.map(({ setting, by }) => `${setting} by ${by}`),
  };
}

/** Prints the file's kind, an array of that name, and `warnings`. */
export async function inspect(path: string): Promise<void> {
  const { brushes, warnings } = await importFile(path);
  console.log(JSON.stringify({ kind: 'brushes', brushes: brushes.map(summaryOf), warnings }, null, 2));
}
