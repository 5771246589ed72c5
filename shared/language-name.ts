let names: Intl.DisplayNames | undefined;

/** The English name of a two-letter code, or the code when it has none. */
export function languageName(code: string): string {
  names ??= new Intl.DisplayNames('en', { type: 'language' });
  return (/^[a-z]{2}$/.test(code) ? names.of(code) : undefined) ?? code;
}
