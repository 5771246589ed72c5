// What a converted theme takes from its source besides colours.
import { stringAt } from '../document/json-value';
import { manifestPath, type Format } from '../formats/contract/format';
import { jsonOf, textFileAt, type ThemeFiles } from '../theme/files';

export interface Origin {
  name: string;
  author?: string;
}

const STARTERS_AUTHORS = ['Theme Studio', 'Your name'];

/** `harbour-night` is `Harbour Night`. */
export function titleOf(slug: string): string {
  return slug
    .replace(/[-_]+/g, ' ')
    .trim()
    .replace(/(^| )\p{Ll}/gu, (start) => start.toUpperCase());
}

/** @param folder The theme's own, with either kind of slash. */
export function originOf(format: Format, files: ThemeFiles, folder: string): Origin {
  const [parent, folderName = ''] = folder.split(/[/\\]/).slice(-2);
  const { name = folderName } = format.identify(files);
  // Among the studio's own themes a second folder of one name gets a number, and some formats are named by their folder.
  const plain = name === folderName && parent === 'themes' ? name.replace(/-\d\d?$/, '') : name;
  const manifest = textFileAt(files, manifestPath(format, files));
  const author = manifest && format.credits && stringAt(jsonOf(manifest).value, format.credits.author);
  return {
    name: (/^[a-z\d_-]+$/.test(plain) ? titleOf(plain) : plain.trim()) || 'My Theme',
    author: author && !STARTERS_AUTHORS.includes(author) ? author : undefined,
  };
}

const SAYS_NOTHING =
  /^(tokens?|design|palette|themes?|colou?rs?|variables|vars|globals?|index|main|app|styles?|export|min|resolver|dark|light|default|mode|\d{1,2})$/i;

/** Undefined for a name that every such file has, such as `globals.css` or `tokens (2).json`. */
export function nameOfTokenFile(fileName: string): string | undefined {
  const words = fileName
    .replace(/\.[^.]+$/, '')
    .split(/[\s._()-]+/)
    .filter(Boolean);
  while (SAYS_NOTHING.test(words.at(-1) ?? '')) words.pop();
  return words.length > 0 ? titleOf(words.join(' ')) : undefined;
}
