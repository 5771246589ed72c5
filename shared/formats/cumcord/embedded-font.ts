// A repo holds stylesheets alone, and the client resolves no relative address, so a font travels inside its stylesheet.
import { cssOf, textIn } from '../../css/stylesheet';
import { changeCss, variablePointer } from '../../css/places';
import { splitOutside } from '../../css/values';
import { applyEdits, editBetween } from '../../document/text';
import { StudioError } from '../../errors';
import { MB } from '../../limits';
import { dataUrl } from '../../page/data-url';
import { stemOf } from '../../theme/asset-names';
import type { ThemeFiles } from '../../theme/files';
import { formatBytes } from '../../wording';
import type { AppliedFont, FontFile } from '../contract/assets';
import type { Viewing } from '../contract/viewing';
import { chosenTheme } from './preview';
import { isElsewhere } from './project';
import { ROOT_VARIABLES } from './variables';

/** The client downloads the stylesheet at every start. */
const MOST_BYTES = MB;
const STACKS = ['--font-primary', '--font-display'];
const MARK = '/* Embedded font */';
const EMBEDDED = /\r?\n\/\* Embedded font \*\/\s*@font-face\s*\{\s*font-family:\s*([^;]+);[^}]*\}(\r?\n)?/;

/** Puts the font first for text and headings, in place of one that was embedded before. */
export function embedFont(files: ThemeFiles, { name, bytes }: FontFile, viewing?: Viewing): AppliedFont {
  const css = chosenTheme(files, viewing)?.css;
  if (!css || isElsewhere(css.path))
    throw new StudioError('file/missing', `${name} was not added, since this theme has no stylesheet here.`);
  if (bytes.length > MOST_BYTES)
    throw new StudioError(
      'limit/font',
      `${name} was not added: a chat theme carries its font inside its stylesheet, up to ${formatBytes(MOST_BYTES)}, and it has ${formatBytes(bytes.length)}. Use its WOFF2 form, or a subset.`,
    );

  const family = `'${stemOf(name).replace(/[^\p{L}\p{N}_-]+/gu, ' ')}'`;
  const earlier = EMBEDDED.exec(css.text)?.[1];
  const stacked = withFirst(css.text.replace(EMBEDDED, ''), family, earlier);
  // At the end, since an @import must stay first.
  const rule = [
    '',
    MARK,
    '@font-face {',
    `  font-family: ${family};`,
    `  src: url('${dataUrl(name, bytes)}');`,
    '}',
    '',
  ];
  const text = stacked + rule.join(css.text.includes('\r\n') ? '\r\n' : '\n');
  return {
    edits: [{ file: css.path, edits: [editBetween(css.text, text)] }],
    summary: `${css.path} now holds ${name}, as the font of its text and headings.`,
  };
}

/** In every scope that sets a stack, and in `:root` where that does not. */
function withFirst(text: string, family: string, earlier: string | undefined): string {
  const stackOf = (written: string): string => {
    const others = splitOutside(written, ',').map((each) => each.trim());
    const isGone = (each: string): boolean =>
      each === family || each === earlier || /^(|inherit|initial|unset|revert(-layer)?)$/i.test(each);
    return [family, ...others.filter((each) => !isGone(each))].join(', ');
  };
  const declared = cssOf({ text }).variables.filter(({ name }) => STACKS.includes(name));
  const edited = applyEdits(
    text,
    declared.map(({ value }) => ({ ...value, content: stackOf(textIn(text, value)) })),
  );
  const lacking = Object.entries(ROOT_VARIABLES).filter(
    ([name]) =>
      STACKS.includes(name) && !declared.some((each) => each.name === name && each.scope === ':root'),
  );
  return changeCss(
    edited,
    lacking.map(([name, stock]) => ({
      kind: 'set',
      pointer: variablePointer({ scope: ':root', name }),
      value: stackOf(stock),
    })),
  );
}
