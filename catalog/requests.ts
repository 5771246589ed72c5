import type { HonoRequest } from 'hono';
import * as v from 'valibot';
import { DEFAULT_FORMAT, ALL_FORMATS, MOST_NOTE_CHARACTERS, TRACKS } from '../shared/catalog';
import { parseJson } from '../shared/document/json-document';
import { isJsonObject, type JsonObject } from '../shared/document/json-value';
import { FORMATS } from '../shared/formats/registry';
import { Rejection } from './rejection';

/** PostgreSQL cannot store the NUL character, or be asked for it. */
function text(mostCharacters: number): v.GenericSchema<string, string> {
  return v.pipe(v.string(), v.maxLength(mostCharacters), v.excludes('\0', 'must not hold a NUL'));
}

const name = v.pipe(text(200), v.nonEmpty());
const FORMAT_IDS = FORMATS.map(({ id }) => id);

export const AnnouncementSchema = v.pipe(
  v.object({
    themeId: name,
    format: v.optional(v.picklist(FORMAT_IDS), DEFAULT_FORMAT),
    contentLength: v.pipe(v.number(), v.integer(), v.minValue(1)),
    sha256: v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/, 'must be 64 lower-case hex digits')),
  }),
  v.forward(
    v.check(
      ({ themeId, format }) => format !== DEFAULT_FORMAT || /^[a-z0-9][a-z0-9_-]{1,63}$/.test(themeId),
      'must be 2 to 64 lower-case letters, digits, "-" or "_"',
    ),
    ['themeId'],
  ),
);
export type Announcement = v.InferOutput<typeof AnnouncementSchema>;

export const SubmissionSchema = v.object({
  manifest: v.custom<JsonObject>(isJsonObject, 'must be an object'),
  bundleId: name,
  track: v.optional(v.picklist(TRACKS), 'production'),
  releaseNotes: v.nullish(text(MOST_NOTE_CHARACTERS)),
});
export type Submission = v.InferOutput<typeof SubmissionSchema>;

export const ChallengeSchema = v.object({ fingerprint: name });
export const ProofSchema = v.object({ nonce: name, signature: name });
export const NewKeySchema = v.object({
  public_key: text(2000),
  name: v.optional(text(2000), ''),
  purpose: v.optional(v.picklist(['login', 'attest']), 'login'),
});
export const StatusQuerySchema = v.object({
  app_id: v.optional(name),
  format: v.optional(v.picklist(FORMAT_IDS)),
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
  category: v.optional(text(200)),
  format: v.optional(v.picklist([...FORMAT_IDS, ALL_FORMATS]), DEFAULT_FORMAT),
  id: v.optional(name),
  q: v.optional(text(200)),
});
export type PageQuery = v.InferOutput<typeof PageQuerySchema>;

export function parseQuery<Value>(
  request: Pick<HonoRequest, 'query'>,
  schema: v.GenericSchema<unknown, Value>,
): Value {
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
  code: Rejection['reason'],
): Value {
  const result = v.safeParse(schema, input);
  if (result.success) return result.output;
  const [issue] = result.issues;
  throw new Rejection(code, `${v.getDotPath(issue) ?? 'The body'}: ${issue.message}.`);
}
