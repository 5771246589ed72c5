// What a file's name says about it, in any format.

const PICTURE = /\.(a?png|jpe?g|jfif|gif|webp|avif|svg|ico|cur|bmp)$/i;
const FONT = /\.(ttf|otf|woff2?|eot)$/i;
const TOOL_FILE =
  /(^|\/)(package(-lock)?|npm-shrinkwrap|composer|bower|deno|biome|renovate|[jt]sconfig(\.[^/]+)?)\.json$/i;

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
