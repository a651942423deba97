import { grown } from '../../sim/tiles/grid.ts';
import { Matte } from '../../sim/tiles/matte.ts';

/** A running mean along each line, whose ends are taken to go on as they are. `reach` need not be whole. */
export function averageLines(
  values: Float32Array,
  length: number,
  step: number,
  starts: readonly number[],
  reach: number,
): void {
  const [line, whole] = [new Float32Array(length), Math.floor(reach)];
  const at = (index: number): number => line[index < 0 ? 0 : index < length ? index : length - 1];
  for (const start of starts) {
    for (let index = 0; index < length; index++) line[index] = values[start + index * step];
    let sum = 0;
    for (let index = -whole; index <= whole; index++) sum += at(index);
    for (let index = 0; index < length; index++) {
      const entering = at(index + whole + 1);
      values[start + index * step] = (sum + (reach - whole) * (entering + at(index - whole - 1))) / (2 * reach + 1);
      sum += entering - at(index - whole);
    }
  }
}

/** The reach of a running mean that has this variance. */
function reachFor(variance: number): number {
  const whole = Math.floor(Math.sqrt(3 * variance + 0.25) - 0.5);
  const own = (whole * (whole + 1)) / 3;
  return whole + ((2 * whole + 1) * (variance - own)) / (2 * ((whole + 1) * (whole + 1) - variance));
}

/** Three running means each way are within a few percent of a Gaussian, and cost the same at any width. */
export function blurRows(values: Float32Array, width: number, height: number, deviationPx: number): void {
  const reach = reachFor((deviationPx * deviationPx) / 3);
  const [rows, columns] = [
    Array.from({ length: height }, (_, y) => y * width),
    Array.from({ length: width }, (_, x) => x),
  ];
  for (let pass = 0; pass < 3; pass++) {
    averageLines(values, width, 1, rows, reach);
    averageLines(values, height, width, columns, reach);
  }
}

/** Its edge fades out over about `radiusPx` each way. The sheet's own edge stays hard. */
export function feathered(matte: Matte, radiusPx: number): Matte {
  const bounds = matte.bounds();
  if (!bounds || radiusPx === 0) return matte;
  const { grid } = matte;
  const wide = grown(bounds, Math.ceil(1.5 * radiusPx) + 3);
  const [x, y] = [Math.max(0, wide.x), Math.max(0, wide.y)];
  const area = {
    x,
    y,
    width: Math.min(grid.width, wide.x + wide.width) - x,
    height: Math.min(grid.height, wide.y + wide.height) - y,
  };
  const levels = new Float32Array(matte.rows(area));
  blurRows(levels, area.width, area.height, radiusPx / 2);
  return Matte.fromRows(grid, 0, area, levels);
}
