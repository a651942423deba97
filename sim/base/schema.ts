// JSON Schemas from parameter tables, so that editors can complete and check files.
import type { ChoiceField, Field, NumberField, Schema, Table } from './field.ts';

type Described = Partial<Pick<Field, 'kind' | 'help' | 'default' | 'schema'>>;

function shapeOf(field: Described): Schema {
  if (field.schema) return field.schema();
  const { min, max, whole } = field as NumberField;
  const shapes: Partial<Record<string, Schema>> = {
    number: { type: whole ? 'integer' : 'number', minimum: min, maximum: max },
    boolean: { type: 'boolean' },
    choice: { enum: (field as ChoiceField).options },
    color: { type: 'string', pattern: '^#([0-9a-fA-F]{3}){1,2}$' },
    text: { type: 'string' },
    lines: { type: 'string' },
  };
  return shapes[field.kind ?? ''] ?? {};
}

export const schemaOf = (field: Described): Schema => ({
  ...(field.help && { description: field.help }),
  ...shapeOf(field),
  ...(typeof field.default !== 'object' && { default: field.default }),
});

export const tableSchema = (table: Table): Schema => ({
  type: 'object',
  properties: Object.fromEntries(Object.entries(table).map(([key, field]) => [key, schemaOf(field)])),
  required: Object.keys(table).filter((key) => table[key].default === undefined && !table[key].optional),
  additionalProperties: false,
});

export const anyOf =
  (...fields: Described[]) =>
  (): Schema => ({ anyOf: fields.map(schemaOf) });

/** An object whose other keys depend on one. */
export const switchSchema = (key: string, cases: Readonly<Record<string, Schema>>): Schema => ({
  type: 'object',
  properties: { [key]: { enum: Object.keys(cases) } },
  required: [key],
  allOf: Object.entries(cases).map(([name, schema]) =>
    Object.fromEntries([
      ['if', { properties: { [key]: { const: name } }, required: [key] }],
      ['then', schema],
    ]),
  ),
});

export const ANY_TEXT = { kind: 'text', help: '', allowed: '', parse: String } as const;

export const variantsSchema = (key: string, tables: Readonly<Record<string, Table>>, shared: Table = {}): Schema =>
  switchSchema(
    key,
    Object.fromEntries(
      Object.entries(tables).map(([name, table]) => [name, tableSchema({ ...shared, [key]: ANY_TEXT, ...table })]),
    ),
  );
