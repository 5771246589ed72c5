import { encodeText } from '../../document/encoding';
import { isBlank } from '../../document/json-document';
import { changeJson, strictText } from '../../document/json-edit';
import { stringAt, type JsonValue } from '../../document/json-value';
import { encodePath } from '../../document/url';
import { StudioError } from '../../errors';
import { folderOf } from '../../theme/asset-names';
import { jsonOf, textFileAt, type ThemeFiles } from '../../theme/files';
import { slugify } from '../../wording';
import type { BundlePlan } from '../contract/format';
import { entry, MANIFEST, PROPOSED_MANIFEST, REPO } from './entry';
import { identify, MOST_ID_CHARACTERS, meantThemes, NAMELESS_ID } from './identity';
import { isElsewhere, nameOf, type ChatTheme } from './project';

const CARD_FIELDS = ['name', 'description', 'author', 'license', 'media'];

export function utf8(text: string): Uint8Array {
  return encodeText({ text, encoding: 'utf-8' });
}

function jsonText(value: JsonValue): string {
  return `${JSON.stringify(value, null, 2)}\n`;
}

/**
 * A theme's address is its identity, so one that a repo holds keeps its path. Any other gets a folder of its own,
 * which for a lone theme is named by its id, and so is as distinct and as lasting as that.
 */
function placed(themes: readonly ChatTheme[], id: string): Map<ChatTheme, string> {
  const isKept = ({ listed, path = '' }: ChatTheme): boolean => listed !== undefined && !isElsewhere(path);
  const folders = new Set(themes.filter(isKept).map(({ path = '' }) => folderOf(path)));
  return new Map(
    themes.flatMap((theme) => {
      if (theme.path === undefined) return [];
      if (isKept(theme)) return [[theme, theme.path]];
      if (themes.length === 1 && !theme.listed && id !== NAMELESS_ID)
        return [[theme, `${id}/${id}.theme.css`]];
      const stem =
        slugify(nameOf(theme)).slice(0, MOST_ID_CHARACTERS) ||
        slugify(theme.path.replace(/(\.theme)?\.css$/i, '')) ||
        'theme';
      let slug = stem;
      for (let number = 2; folders.has(`${slug}/`); number++) slug = `${stem}-${number}`;
      folders.add(`${slug}/`);
      return [[theme, `${slug}/${slug}.theme.css`]];
    }),
  );
}

/** A static repo. @param opened Of several lone stylesheets in one folder, the one that is meant. */
export function planBundle(files: ThemeFiles, opened?: string): BundlePlan {
  const themes = meantThemes(files, opened);
  const lacking = themes.find(({ path, css, listed }) => !css && (path !== undefined || !listed));
  if (lacking)
    throw new StudioError(
      'theme/incomplete',
      `${nameOf(lacking)} has no stylesheet${lacking.path ? ` at ${lacking.path}` : ''}.`,
    );

  const { id = '', version = '' } = identify(files, opened);
  const paths = placed(themes, id);
  const texts = new Map<string, { text: string; from?: string }>();
  for (const [{ css, manifest, fields = {} }, path] of paths) {
    texts.set(path, { text: css?.text ?? '', from: css?.path });
    // One manifest would give its name to every theme in the folder.
    const isShared = [...paths.values()].some(
      (other) => other !== path && folderOf(other) === folderOf(path),
    );
    const fromComment = isShared
      ? undefined
      : jsonText(Object.fromEntries(Object.entries(fields).filter(([key]) => CARD_FIELDS.includes(key))));
    const text = manifest ? (isBlank(jsonOf(manifest)) ? '{}' : strictText(jsonOf(manifest))) : fromComment;
    if (text !== undefined)
      for (const name of [MANIFEST, PROPOSED_MANIFEST])
        texts.set(folderOf(path) + name, { text, from: manifest?.path });
  }
  const entries = [...texts]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, { text, from }]) => ({ path, from, content: utf8(text) }));
  // The list comes last, so that it never names a file that is not written yet.
  return {
    id,
    version,
    fileName: `${id}.${entry.archive.extension}`,
    entries: [...entries, { path: REPO, content: utf8(listFor(files, paths)) }],
    listing: {},
  };
}

function listFor(files: ThemeFiles, paths: ReadonlyMap<ChatTheme, string>): string {
  const repo = textFileAt(files, REPO);
  if (repo) {
    const moved = [...paths].filter(([{ path }, to]) => path !== to);
    const changes = moved.map(
      ([{ listed }, to]) =>
        ({ kind: 'set', pointer: `/themes/${listed?.index ?? 0}`, value: encodePath(to) }) as const,
    );
    return changeJson(strictText(jsonOf(repo)), changes) ?? '';
  }
  const [first = {}] = paths.keys();
  const [description = '', author = ''] = ['/description', '/author'].map((pointer) =>
    stringAt(first.fields, pointer),
  );
  return jsonText({
    meta: { name: nameOf(first), description, maintainer: author, author },
    themes: [...paths.values()].map(encodePath),
  });
}
