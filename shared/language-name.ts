let names: Intl.DisplayNames | undefined;

/** The English name of a code such as `ar` or `zh_CN`, or the code when it has none. */
export function languageName(code: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'language' });
  return (/^[a-z]{2}([_-][A-Z]{2})?$/.test(code) ? names.of(code.replace('_', '-')) : undefined) ?? code;
}
