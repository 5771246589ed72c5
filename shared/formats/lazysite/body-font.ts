import { cssOf } from '../../css/stylesheet';
import { encodeForUrl } from '../../page/links';
import { stemOf } from '../../theme/asset-names';
import type { FileEdit } from '../../theme/edit';
import { textFileAt, type ThemeFiles } from '../../theme/files';
import type { AppliedFont } from '../contract/assets';
import { MANIFEST } from './entry';
import { ASSETS, manifestFile } from './manifest';
import { pathOfAddress } from './served';
import { tokensOf } from './tokens';

const SHEET = `${ASSETS}main.css`;

/** Declares the font in the main stylesheet, and puts it first in the body's stack. */
export function applyFont(files: ThemeFiles, path: string): AppliedFont {
  const sheet = textFileAt(files, SHEET);
  if (!sheet)
    return { edits: [], summary: 'Nothing shows it until a stylesheet declares it with @font-face.' };
  // Named after its file, so that a second weight of a family does not take the place of the first.
  const name = `'${stemOf(path).replace(/[^\p{L}\p{N}_-]+/gu, ' ')}'`;
  const edits: FileEdit[] = [];
  if (!cssOf(sheet).addresses.some(({ url }) => pathOfAddress(url, SHEET) === path)) {
    const url = encodeForUrl(path.slice(ASSETS.length));
    const lines = ['', '@font-face {', `  font-family: ${name};`, `  src: url('${url}');`, '}', ''];
    const content = lines.join(sheet.text.includes('\r\n') ? '\r\n' : '\n');
    // At the end, since an @import must stay first.
    edits.push({ file: SHEET, edits: [{ offset: sheet.text.length, length: 0, content }] });
  }
  const body = tokensOf(manifestFile(files)).tokens.find((token) => token.name === '--theme-fonts-body');
  if (!body) return { edits, summary: `${SHEET} declares it. Put ${name} into a font stack to use it.` };
  const others = body.written.split(/\s*,\s*/).filter((each) => each !== name && each !== '');
  const value = [name, ...others].join(', ');
  edits.push({ file: MANIFEST, changes: [{ kind: 'set', pointer: body.pointer, value }] });
  return { edits, summary: `${name} is now first in fonts.body, and ${SHEET} declares it.` };
}
