// The words in which the schemas are written. Almost any value may also be an expression, which the checker allows for.
import type { Schema } from '../../contract/schema';

/** What a string may stand for. */
export type Meaning =
  | 'color'
  | 'image'
  | 'font'
  | 'component'
  | 'style'
  | 'trigger'
  | 'key'
  | 'length'
  | 'edges'
  | 'corners'
  | 'member';

export const anything = (description: string): Schema => ({ description });
export const words = (description: string): Schema => ({ type: 'string', description });
export const number = (description: string): Schema => ({ type: 'number', description });
export const flag = (description: string): Schema => ({ type: 'boolean', description });
export const means = (format: Meaning, description: string): Schema => ({
  type: 'string',
  format,
  description,
});
export const oneOf = (options: readonly string[], description: string): Schema => ({
  type: 'string',
  enum: options,
  description,
});
export const listOf = (items: Schema, description: string): Schema => ({ type: 'array', items, description });

export function object(
  description: string,
  properties: Record<string, Schema>,
  required?: readonly string[],
): Schema {
  return { type: 'object', description, properties, required, additionalProperties: false };
}

/** An object whose keys are the author's own names. */
export function named(description: string, values: Schema = {}): Schema {
  return { type: 'object', description, additionalProperties: values };
}

export function refer(definition: 'block' | 'trigger', description: string): Schema {
  return { $ref: `#/definitions/${definition}`, description };
}

export const color = (what: string): Schema =>
  means('color', `${what} Write #RRGGBB, #AARRGGBB with alpha first, or R,G,B,A.`);
