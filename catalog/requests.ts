import type { HonoRequest } from 'hono';
import * as v from 'valibot';
import { parseJson } from '../shared/document/json-document';
import { isJsonObject, type JsonObject } from '../shared/document/json-value';
import { Rejection } from './rejection';

export const AnnouncementSchema = v.object({
  themeId: v.pipe(
    v.string(),
    v.regex(/^[a-z0-9][a-z0-9_-]{1,63}$/, 'must be 2 to 64 lower-case letters, digits, "-" or "_"'),
  ),
  contentLength: v.pipe(v.number(), v.integer(), v.minValue(1)),
  sha256: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/, 'must be 64 lower-case hex digits')),
});

export const SubmissionSchema = v.object({
  manifest: v.custom<JsonObject>(isJsonObject, 'must be an object'),
  bundleId: v.pipe(v.string(), v.nonEmpty()),
});

function wholeNumber(
  least: number,
  most: number,
  fallback: number,
): v.GenericSchema<string | undefined, number> {
  const message = `must be a whole number from ${least} to ${most}`;
  return v.optional(
    v.pipe(
      v.string(),
      v.digits(message),
      v.transform(Number),
      v.minValue(least, message),
      v.maxValue(most, message),
    ),
    String(fallback),
  );
}

export const PageQuerySchema = v.object({
  limit: wholeNumber(1, 200, 50),
  offset: wholeNumber(0, Number.MAX_SAFE_INTEGER, 0),
  category: v.optional(v.string()),
});

export function parseQuery<Value>(request: HonoRequest, schema: v.GenericSchema<unknown, Value>): Value {
  return parse(schema, request.query(), 'BAD_REQUEST');
}

/** Our own parser reads it, for its limit on nesting. */
export async function parseBody<Value>(
  request: HonoRequest,
  schema: v.GenericSchema<unknown, Value>,
): Promise<Value> {
  const { value, fault } = parseJson(await request.text());
  if (fault) throw new Rejection('BAD_REQUEST', `The body is not JSON. ${fault.message}`);
  return parse(schema, value, 'INVALID_REQUEST');
}

function parse<Value>(
  schema: v.GenericSchema<unknown, Value>,
  input: unknown,
  code: Rejection['code'],
): Value {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Rejection(code, `${v.getDotPath(issue) ?? 'The body'}: ${issue.message}.`);
}
