let names: Intl.DisplayNames | undefined;

/** The English name of a code such as `ar` or `zh_CN`, or the code when it has none. */
export function languageName(code: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'language' });
  return (/^[a-z]{2}([_-][A-Z]{2})?$/.test(code) ? names.of(code.replace('_', '-')) : undefined) ?? code;
}

const plain = (name: string): string =>
  name.normalize('NFKD').replace(/\p{M}/gu, '').replace(/^ال/, '').toLowerCase();

let codesByName: Map<string, string> | undefined;

/** Each language under its English name and its own. */
function indexLanguages(): Map<string, string> {
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz');
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => languageName(code) !== code && Intl.getCanonicalLocales(code)[0] === code);
  const ownName = (code: string): string =>
    new Intl.DisplayNames(code, { type: 'language' }).of(code) ?? code;
  return new Map([
    ['farsi', 'fa'],
    ['mandarin', 'zh'],
    ['عربي', 'ar'],
    ...codes.flatMap((code) =>
      [code, ownName(code), languageName(code)].map((name) => [plain(name), code] as const),
    ),
  ]);
}

/** The two letters for a language that is written as `Arabic`, `العربية`, `ara` or `ar-SA`. */
export function languageCode(written: string): string | undefined {
  codesByName ??= indexLanguages();
  const name = plain(written.trim());
  const [stem = ''] = name.split(/[-_ (]/);
  const [short = stem] = /^[a-z]{2,3}$/.test(stem) ? Intl.getCanonicalLocales(stem) : [];
  return codesByName.get(name) ?? codesByName.get(short);
}
