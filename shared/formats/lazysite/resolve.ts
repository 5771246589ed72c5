import { stringsAt, type JsonObject } from '../../document/json-value';
import { jsonOf, type TextFile, type ThemeFiles } from '../../theme/files';
import { themeHasErrors } from '../../theme/refusal';
import type { Viewing } from '../contract/viewing';
import { check } from './check/check';
import { assetsUrl, installedName, listedLayouts, manifestFile, manifestOf, placeOnSite } from './manifest';
import { rootBlock, themeCss, TOKENS_FILE, tokensOf } from './tokens';

/** The engine's own first line, which a site's file must match to the byte. */
const GENERATED = '/* generated from theme.json - do not edit (SM352) */\n';

function isReadable(file: TextFile): boolean {
  const { comments, trailingCommas } = jsonOf(file);
  return (
    file.encoding === 'utf-8' &&
    !/[^\0-\x7F]/.test(file.text) &&
    comments.length + trailingCommas.length === 0
  );
}

/** The template's variables. A folder that lies on a site is read as it is; any other as its bundle will be. */
export function resolve(files: ThemeFiles, viewing: Viewing = {}): JsonObject {
  const unreadable = check(files).filter(({ code }) =>
    /^(json\/syntax|file\/|upload\/not-object)/.test(code),
  );
  const file = manifestFile(files);
  if (!file || unreadable.length > 0) throw themeHasErrors(unreadable);
  const place = placeOnSite(viewing);
  const isUsed =
    !place || (isReadable(file) && stringsAt(manifestOf(files), '/layouts').includes(place.layout));
  const tokens = isUsed ? tokensOf(file).tokens : [];
  const layout = viewing.entry ?? place?.layout ?? listedLayouts(files)[0];
  const themeAssets = isUsed && layout ? assetsUrl(layout, place?.theme ?? installedName(files)) : '';
  return {
    themeCss: themeCss(tokens),
    themeAssets,
    themeCssAfterActivation:
      tokens.length > 0 ? `<link rel="stylesheet" href="${themeAssets}/${TOKENS_FILE}?v=">` : '',
    themeTokensCss: tokens.length > 0 ? GENERATED + rootBlock(tokens) : null,
  };
}
