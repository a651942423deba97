// Parameter tables. One row gives a value's type, its check, its control in the playground and its line in the manual.

import type { ChoiceField, Field, NumberField, Table } from './field.ts';
import { listed, refuse } from './input-error.ts';
import { schemaOf, tableSchema } from './schema.ts';

export type { ChoiceField, Field, NumberField, Table };

type ValueOf<Row> = Row extends Field<infer Value> ? Value : never;
type KeysWhere<Rows, Shape> = { [Key in keyof Rows]: Rows[Key] extends Shape ? Key : never }[keyof Rows];
type WithOptional<Rows, Loose extends keyof Rows> = { [Key in Exclude<keyof Rows, Loose>]: ValueOf<Rows[Key]> } & {
  [Key in Loose]?: ValueOf<Rows[Key]>;
};

/** A table's values once checked, with defaults filled in. */
export type Values<Rows extends Table> = WithOptional<Rows, KeysWhere<Rows, { optional: true }>>;

/** A table's values as a user writes them. */
export type Input<Rows extends Table> = WithOptional<Rows, KeysWhere<Rows, { optional: true } | { default: unknown }>>;

type Defaulted<Row, Spec> = Spec extends { default: unknown } ? Row & { readonly default: ValueOf<Row> } : Row;

interface NumberSpec {
  min: number;
  max: number;
  default?: number;
  unit?: string;
  whole?: boolean;
}

export function number<Spec extends NumberSpec>(help: string, spec: Spec): Defaulted<NumberField, Spec> {
  const { min, max, unit, whole } = spec;
  const allowed = `a ${whole ? 'whole ' : ''}number from ${min} to ${max}${unit ? ` (${unit})` : ''}`;
  const fits = (value: number): boolean => value >= min && value <= max && (!whole || Number.isInteger(value));
  const parse = (value: unknown, path: string): number =>
    typeof value === 'number' && fits(value) ? value : refuse(path, allowed, value);
  return { kind: 'number', help, allowed, ...spec, parse } as NumberField as Defaulted<NumberField, Spec>;
}

/** A number from 0 to 1. */
export const share = (help: string, fallback: number) => number(help, { min: 0, max: 1, default: fallback });

export const percent = (help: string, min: number, max: number, fallback: number) =>
  number(help, { min, max, default: fallback, unit: '%' });

export const degrees = (help: string, min: number, max: number) =>
  number(help, { min, max, default: 0, unit: 'degrees' });

export function boolean(help: string, fallback: boolean): Field<boolean> & { readonly default: boolean } {
  const allowed = 'true or false';
  const parse = (value: unknown, path: string): boolean =>
    typeof value === 'boolean' ? value : refuse(path, allowed, value);
  return { kind: 'boolean', help, allowed, default: fallback, parse };
}

export function choice<const Option extends string>(help: string, options: readonly Option[]): ChoiceField<Option> {
  const allowed = `one of ${options.join(', ')}`;
  const parse = (value: unknown, path: string): Option =>
    options.find((option) => option === value) ?? refuse(path, `one of ${listed(options)}`, value, options);
  return { kind: 'choice', help, allowed, options, parse };
}

/** An sRGB colour, returned as lower-case `#rrggbb`. */
export function color(help: string): Field<string> {
  const allowed = 'a colour such as "#2a4fb0"';
  function parse(value: unknown, path: string): string {
    if (typeof value !== 'string' || !/^#([0-9a-f]{3}){1,2}$/i.test(value)) return refuse(path, allowed, value);
    return (value.length === 4 ? value.replace(/\w/g, '$&$&') : value).toLowerCase();
  }
  return { kind: 'color', help, allowed, parse };
}

export function text(help: string, maxLength: number): Field<string> {
  const allowed = `text of 1 to ${maxLength} characters`;
  const parse = (value: unknown, path: string): string =>
    typeof value === 'string' && value.trim() && value.length <= maxLength ? value : refuse(path, allowed, value);
  return { kind: 'text', help, allowed, parse };
}

export function custom<Value>(
  help: string,
  allowed: string,
  parse: Field<Value>['parse'],
  schema?: Field['schema'],
): Field<Value> {
  return { kind: 'other', help, allowed, parse, schema };
}

export function list<Item>(
  help: string,
  item: Pick<Field<Item>, 'parse' | 'schema'>,
  min: number,
  max: number,
): Field<Item[]> {
  const allowed = `a list of ${min} to ${max} items`;
  return custom(
    help,
    allowed,
    (value, path) =>
      Array.isArray(value) && value.length >= min && value.length <= max
        ? Array.from(value, (entry, index) => item.parse(entry, `${path}[${index}]`))
        : refuse(path, allowed, value),
    () => ({ type: 'array', items: schemaOf(item), minItems: min, maxItems: max }),
  );
}

export function record<Rows extends Table>(help: string, table: Rows): Field<Values<Rows>> {
  return custom(
    help,
    `an object with ${Object.keys(table).join(', ')}`,
    (value, path) => parseTable(table, value, path),
    () => tableSchema(table),
  );
}

/** The version of a stored format. */
export function formatVersion(current: number): Field<number> {
  const allowed = `${current}, the format version this release reads`;
  return custom(
    'Format version.',
    allowed,
    (value, path) => (value === current ? current : refuse(path, allowed, value)),
    () => ({ const: current }),
  );
}

export const withDefault = <Row extends Field>(row: Row, fallback: ValueOf<Row>): Row & { default: ValueOf<Row> } => ({
  ...row,
  default: fallback,
});

export const optional = <Row extends Field>(row: Row): Row & { optional: true } => ({
  ...row,
  default: undefined,
  optional: true,
});

/** The same rows, marked as mattering only when `test` holds, besides any test they have. */
export function onlyWhen<Others, Rows extends Table>(test: (values: Others) => boolean, table: Rows): Rows {
  const limited = (row: Field): Field => ({
    ...row,
    appliesTo: (values) => test(values) && (row.appliesTo?.(values) ?? true),
  });
  return Object.fromEntries(Object.entries(table).map(([key, row]) => [key, limited(row)])) as Rows;
}

/** The same rows with nothing required and no defaults: overrides for values that already exist. */
export function overrides<Rows extends Table>(table: Rows): { [Key in keyof Rows]: Rows[Key] & { optional: true } } {
  return Object.fromEntries(Object.entries(table).map(([key, row]) => [key, optional(row)])) as never;
}

export const childPath = (path: string, key: string): string => (path ? `${path}.${key}` : key);

export function parseObject(value: unknown, path: string): Record<string, unknown> {
  const isObject = typeof value === 'object' && value !== null && !Array.isArray(value);
  return isObject ? (value as Record<string, unknown>) : refuse(path, 'an object', value);
}

export function parseTable<Rows extends Table>(table: Rows, value: unknown, path: string): Values<Rows> {
  const given = parseObject(value, path);
  const keys = Object.keys(table);
  const stray = Object.keys(given).find((key) => !Object.hasOwn(table, key));
  if (stray !== undefined) refuse(path, keys.length ? `a key among ${listed(keys)}` : 'no other key', stray, keys);

  const values: Record<string, unknown> = {};
  for (const key of keys) {
    const row = table[key];
    if (given[key] === undefined && row.default !== undefined) values[key] = row.default;
    else if (given[key] !== undefined || !row.optional) values[key] = row.parse(given[key], childPath(path, key));
  }
  return values as Values<Rows>;
}
