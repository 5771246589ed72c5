import type { JsonValue } from '../../document/json-value';

/** The part of JSON Schema (draft 7) that the formats use, with the editor's keywords. */
export interface Schema {
  $schema?: string;
  $ref?: string;
  definitions?: Readonly<Record<string, Schema>>;
  title?: string;
  /** Shown on hover, in completion, and as a control's help. */
  description?: string;
  type?: 'object' | 'array' | 'string' | 'number' | 'integer' | 'boolean';
  enum?: readonly string[];
  enumDescriptions?: readonly string[];
  default?: JsonValue;
  /** The first is what a quick fix writes for a missing key. */
  examples?: readonly JsonValue[];
  /** Says in a designer's words what `pattern` wants. */
  patternErrorMessage?: string;
  pattern?: string;
  /** What a string stands for, such as a colour. The format's own checks and completion read it. */
  format?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  items?: Schema;
  minItems?: number;
  maxItems?: number;
  properties?: Readonly<Record<string, Schema>>;
  required?: readonly string[];
  additionalProperties?: false | Schema;
  propertyNames?: Schema;
  minProperties?: number;
}

/** The schema for the value under `key`. */
export function childSchema(schema: Schema | undefined, key: string): Schema | undefined {
  if (schema?.properties && Object.hasOwn(schema.properties, key)) return schema.properties[key];
  return schema?.items ?? (schema?.additionalProperties === false ? undefined : schema?.additionalProperties);
}

/** A value that satisfies the schema, made from its examples and defaults. */
export function sampleOf(schema: Schema | undefined): JsonValue | undefined {
  const given = schema?.examples?.[0] ?? schema?.default ?? schema?.enum?.[0];
  if (given !== undefined || !schema?.required) return given;
  return Object.fromEntries(schema.required.map((key) => [key, sampleOf(childSchema(schema, key)) ?? '']));
}
