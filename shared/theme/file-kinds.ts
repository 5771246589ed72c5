// What a file's name says about it, in any format.

const PICTURE = /\.(a?png|jpe?g|jfif|gif|webp|avif|svg|ico|cur|bmp)$/i;
const FONT = /\.(ttf|otf|woff2?|eot)$/i;
const TOOL_FILE =
  /(^|\/)(package(-lock)?|npm-shrinkwrap|composer|bower|deno|biome|renovate|[jt]sconfig(\.[^/]+)?)\.json$/i;

export function isFont(path: string): boolean {
  return FONT.test(path);
}

export function isPictureOrFont(path: string): boolean {
  return PICTURE.test(path) || FONT.test(path);
}

/** In a name or a folder that starts with a dot, as the studio's own notes are. */
export function isHidden(path: string): boolean {
  return /(^|\/)\./.test(path);
}

/** Could be a theme's, by where it lies: not hidden, not another app's, and not a build tool's. */
export function mayBelong(path: string): boolean {
  return !isHidden(path) && !TOOL_FILE.test(path) && !/(^|\/)__MACOSX\//.test(path);
}

const PLAIN = String.raw`(\.(txt|md|markdown|rst))?$`;
const README = new RegExp(String.raw`^readme([._-][a-z]{2}([_-][a-z]{2})?)?${PLAIN}`, 'i');
const LICENCE = new RegExp(
  String.raw`^((un)?licen[cs]e|copying|copyright|notice|ofl)(-(?!key)[\w-]+(\.\d+)?)?${PLAIN}`,
  'i',
);
const LICENCES_FOLDER = /^licen[cs]es\/[^/]+\.(txt|md)$/i;
/** Foundries name theirs in every way. */
const FONT_LICENCE = /^(?!.*key).*(licen[cs]e|eula|(\b|_)[ou]fl\b).*\.(txt|md|rtf|pdf)$/i;

const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);

/** The readme, and the licences that cover the packed files: those in their folders, or in a folder above. */
export function noticesFor(packed: readonly string[], all: Iterable<string>): string[] {
  return [...all].filter((path) => {
    if (isHidden(path)) return false;
    if (README.test(path) || LICENCES_FOLDER.test(path)) return true;
    const folder = folderOf(path);
    const name = path.slice(folder.length);
    const covered = (): string[] => packed.filter((each) => each.startsWith(folder));
    if (LICENCE.test(name)) return covered().length > 0;
    return folder !== '' && FONT_LICENCE.test(name) && covered().some((each) => FONT.test(each));
  });
}
