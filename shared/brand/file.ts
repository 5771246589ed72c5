// `brand.json`: reading it with located errors, and the smallest edits that make it say something else.
import * as v from 'valibot';
import { formatHex } from '../color/hex';
import { sameColor, type Rgba } from '../color/rgba';
import { parseJson } from '../document/json-document';
import { changeJson, type JsonChange } from '../document/json-edit';
import { valueAt, type JsonObject, type JsonValue } from '../document/json-value';
import { childPointer, type Pointer } from '../document/pointer';
import { StudioError } from '../errors';
import { ROLES, type Brightness } from '../palette/roles';
import { containedPath, jsonOf, type TextFile } from '../theme/files';
import { placeFindings, syntaxFinding, type Finding } from '../theme/report';
import { listOf, quote } from '../wording';
import {
  BRIGHTNESSES,
  FONT_USES,
  parseBrandColor,
  requireColor,
  type BrandColor,
  type BrandColors,
  type FontUse,
  type Member,
} from './brand';

export const BRAND_FILE = 'brand.json';
export const MOST_MEMBERS = 100;
export const MOST_NAME_CHARACTERS = 60;
const VERSION = 1;
const EXTENSION = 'theme-studio';

/** What the file says. The logo and the fonts are paths in the brand's folder. */
export interface BrandFile {
  name: string;
  logo?: string;
  fonts: Partial<Record<FontUse, string>>;
  colors: BrandColors;
  themes: Member[];
}

/** An object whose faults are worded for a designer. Keys that start with `$` are DTCG's, and pass. */
function objectOf<Entries extends v.ObjectEntries>(
  entries: Entries,
): v.GenericSchema<unknown, v.InferOutput<v.ObjectSchema<Entries, undefined>>> {
  const known = listOf(Object.keys(entries).map(quote), 'or');
  return v.pipe(
    v.record(v.string(), v.unknown(), 'This must be an object.'),
    v.transform((object) =>
      Object.fromEntries(Object.entries(object).filter(([key]) => key in entries || !key.startsWith('$'))),
    ),
    v.strictObject(entries, ({ expected, received }) =>
      expected === 'never' ? `${received} is no key here. Use ${known}.` : `${expected} is missing.`,
    ),
  );
}

const text = v.string('This must be a text, in quotes.');
const color = v.pipe(
  text,
  v.check(
    (typed) => parseBrandColor(typed) !== undefined,
    ({ input }) => `${quote(input)} is not a colour. Write it as #RRGGBB.`,
  ),
);
const share = v.pipe(
  v.number('This must be a number from 0 to 1.'),
  v.check((each) => each >= 0 && each <= 1, 'This must be a number from 0 to 1.'),
);
const ownFile = v.pipe(
  text,
  v.check(
    (path) => Boolean(containedPath(path)),
    'This must be a path inside the brand’s folder, with forward slashes.',
  ),
);

const SrgbSchema = objectOf({
  colorSpace: v.literal('srgb', 'A brand’s colours are in "srgb".'),
  components: v.strictTuple([share, share, share], 'This must be three numbers: red, green and blue.'),
  alpha: v.optional(share, 1),
  hex: v.optional(color),
});
type Srgb = v.InferOutput<typeof SrgbSchema>;

function rgbaOf({ components, alpha }: Srgb): Rgba {
  const [red = 0, green = 0, blue = 0] = components.map((each) => Math.round(each * 255));
  return { red, green, blue, alpha };
}

const ValueSchema = v.lazy((input) =>
  typeof input === 'object'
    ? v.pipe(
        SrgbSchema,
        v.check(
          (value) =>
            value.hex === undefined || sameColor(requireColor(value.hex), { ...rgbaOf(value), alpha: 1 }),
          ({ input: value }) =>
            `"hex" says ${value.hex ?? ''}, but "components" say ${formatHex(rgbaOf(value), 'none')}. Change both, or write "$value": "${value.hex ?? ''}".`,
        ),
        v.transform(
          (value) => (value.alpha === 1 ? value.hex : undefined) ?? formatHex(rgbaOf(value), 'last'),
        ),
      )
    : color,
);

const TokenSchema = v.pipe(
  objectOf({
    $value: ValueSchema,
    $extensions: v.optional(v.object({ [EXTENSION]: v.optional(objectOf({ madeFor: v.optional(color) })) })),
  }),
  v.transform(({ $value, $extensions }): BrandColor => {
    const madeFor = $extensions?.[EXTENSION]?.madeFor;
    return madeFor === undefined ? { value: $value } : { value: $value, madeFor };
  }),
);

const HalfSchema = objectOf({
  ...Object.fromEntries(ROLES.map((role) => [role, v.optional(TokenSchema)])),
  accent: TokenSchema,
});

export const NameSchema = v.pipe(
  text,
  v.trim(),
  v.nonEmpty('A brand needs a name.'),
  v.maxLength(MOST_NAME_CHARACTERS, `A brand’s name may have ${MOST_NAME_CHARACTERS} characters.`),
  v.regex(/^\P{Cc}*$/u, 'A brand’s name must be one line.'),
);

const FileSchema = objectOf({
  version: v.literal(VERSION, `The version must be ${VERSION}.`),
  name: NameSchema,
  logo: v.optional(ownFile),
  fonts: v.optional(objectOf({ body: v.optional(ownFile), heading: v.optional(ownFile) }), {}),
  colors: objectOf({ dark: HalfSchema, light: HalfSchema }),
  themes: v.pipe(
    v.array(
      objectOf({
        path: v.pipe(text, v.nonEmpty('A theme needs a path.')),
        brightness: v.optional(v.picklist(BRIGHTNESSES, 'Use "dark" or "light".'), 'dark'),
      }),
      'This must be a list.',
    ),
    v.maxLength(MOST_MEMBERS, `A brand may have ${MOST_MEMBERS} themes.`),
  ),
});

/** Throws `brand/damaged`, with the place and a diagnostic, or `stored/newer`. */
export function readBrandFile(file: TextFile): BrandFile {
  const document = jsonOf(file);
  const syntax = syntaxFinding(document);
  if (syntax) throw faultIn(file, syntax);
  if (Number(valueAt(document.value, '/version')) > VERSION)
    throw new StudioError('stored/newer', `${file.path} is from a newer Theme Studio. Update to use it.`);
  const { output, issues, success } = v.safeParse(FileSchema, document.value, { abortEarly: true });
  if (success)
    return {
      name: output.name,
      logo: output.logo,
      fonts: output.fonts,
      colors: output.colors,
      themes: output.themes,
    };
  const pointer = (issues[0].path ?? []).reduce((parent, { key }) => childPointer(parent, String(key)), '');
  throw faultIn(file, { pointer, message: issues[0].message });
}

export function faultIn(file: TextFile, finding: Pick<Finding, 'pointer' | 'message'>): StudioError {
  const diagnostics = placeFindings(file, [{ ...finding, severity: 'error', code: 'brand/damaged' }]);
  const [{ line, column } = { line: 1, column: 1 }] = diagnostics;
  return new StudioError('brand/damaged', `${file.path}:${line}:${column}: ${finding.message}`, {
    diagnostics,
  });
}

function tokenOf({ value, madeFor }: BrandColor): JsonObject {
  const { red, green, blue, alpha } = requireColor(value);
  const rounded = (share: number): number => Number(share.toFixed(4));
  return {
    $value: {
      colorSpace: 'srgb',
      components: [red, green, blue].map((each) => rounded(Math.round(each) / 255)),
      ...(alpha < 1 && { alpha: rounded(alpha) }),
      hex: /^#[0-9a-f]{6}$/i.test(value) ? value : formatHex({ red, green, blue, alpha }, 'none'),
    },
    ...(madeFor !== undefined && { $extensions: { [EXTENSION]: { madeFor } } }),
  };
}

function tokensOf(colors: BrandColors, brightness: Brightness): JsonObject {
  return Object.fromEntries(
    ROLES.flatMap((role) => [colors[brightness][role] ?? []].flat().map((each) => [role, tokenOf(each)])),
  );
}

function jsonFor({ name, logo, fonts, colors, themes }: BrandFile): JsonObject {
  return {
    version: VERSION,
    name,
    ...(logo !== undefined && { logo }),
    fonts: Object.fromEntries(
      FONT_USES.flatMap((use) => (fonts[use] === undefined ? [] : [[use, fonts[use]]])),
    ),
    colors: { $type: 'color', dark: tokensOf(colors, 'dark'), light: tokensOf(colors, 'light') },
    themes: themes.map(({ path, brightness }) => ({ path, brightness })),
  };
}

export function newBrandText(brand: BrandFile): string {
  return `${JSON.stringify(jsonFor(brand), null, 2)}\n`;
}

/** The file's text with only what differs changed, so that comments and other tools' keys stay. */
export function changedBrandText(file: TextFile, after: BrandFile): string {
  const before = readBrandFile(file);
  const gone = before.themes.flatMap(({ path }, index) =>
    after.themes.some((each) => each.path === path) ? [] : index,
  );
  const kept = { ...before, themes: before.themes.filter((_, index) => !gone.includes(index)) };
  const written = parseJson(file.text).value;
  const differences = (
    old: JsonValue | undefined,
    now: JsonValue | undefined,
    pointer: Pointer,
  ): JsonChange[] => {
    if (JSON.stringify(old) === JSON.stringify(now)) return [];
    if (now === undefined) return [{ kind: 'remove', pointer }];
    const isWhole = typeof now !== 'object' || !now || !old || typeof old !== 'object';
    if (isWhole || typeof valueAt(written, pointer) !== 'object')
      return [{ kind: 'set', pointer, value: now }];
    return [...new Set([...Object.keys(old), ...Object.keys(now)])].flatMap((key) => {
      const step = childPointer('', key);
      return differences(valueAt(old, step), valueAt(now, step), pointer + step);
    });
  };
  const changes = [
    ...gone.reverse().map((index): JsonChange => ({ kind: 'remove', pointer: `/themes/${index}` })),
    ...differences(jsonFor(kept), jsonFor(after), ''),
  ];
  return changeJson(file.text, changes) ?? file.text;
}
