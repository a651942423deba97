// What a row of a parameter table is.

export type Schema = Record<string, unknown>;

export interface Field<Value = unknown> {
  readonly kind: 'number' | 'boolean' | 'choice' | 'color' | 'text' | 'lines' | 'curve' | 'other';
  readonly help: string;
  /** What the check accepts, in words that follow "expected". */
  readonly allowed: string;
  readonly default?: Value;
  /** May be left out although it has no default. */
  readonly optional?: boolean;
  /** Whether it makes any difference, given the other values of its table. Left out, it always does. */
  appliesTo?(values: never): boolean;
  parse(value: unknown, path: string): Value;
  /** For editors, if its kind does not say enough. */
  schema?(): Schema;
}

export interface NumberField extends Field<number> {
  readonly kind: 'number';
  readonly min: number;
  readonly max: number;
  readonly unit?: string;
  readonly whole?: boolean;
}

export interface ChoiceField<Option extends string = string> extends Field<Option> {
  readonly kind: 'choice';
  readonly options: readonly Option[];
}

export type Table = Readonly<Record<string, Field>>;
