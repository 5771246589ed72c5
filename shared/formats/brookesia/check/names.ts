// Names that the firmware looks up late, and passes over when they lead nowhere.
import type { ThemeFiles } from '../../../theme/files';
import { quote } from '../../../wording';
import type { ViewDocument } from '../documents/document';
import { descendantsOf } from '../documents/nodes';
import { Faults, suggestion, type Fault } from '../language/faults';
import { FIELDS } from '../language/fields';
import { pathIn, reference } from '../language/references';
import { settingsOf, stylesIn, type StyleSet } from '../language/style';
import { textOf } from '../language/value';
import { Typefaces } from '../layout/typefaces';
import { entryName } from '../project/entries';
import type { Theme } from '../project/theme';
import { APP_PREFIXES } from '../stock';

function checkNames(set: StyleSet, theme: Theme, fonts: ReadonlySet<string>, faults: Faults): void {
  for (const [name, { value, from }] of stylesIn(set).flatMap(({ style }) => settingsOf(style))) {
    const place = from.token ?? from.source;
    const color = FIELDS[name].kind === 'color' ? pathIn('color', value) : undefined;
    if (color !== undefined && !theme.colors.has(color)) {
      const known = faults.suggestions.candidates(() => theme.colors.keys());
      const [advice, details] = suggestion(place, color, known, (right) => reference('color', right));
      faults.warn(
        'color/unknown',
        place,
        `There is no colour ${quote(color)} in ${entryName(theme.entry)}, so nothing is drawn.${advice}`,
        details,
      );
    }
    if (name === 'font' && value !== '' && !fonts.has(String(value)))
      faults.warn(
        'font/unknown',
        place,
        `Stock firmware has no font ${quote(value)}. Unless yours registers it, no app’s screens will load.`,
      );
  }
}

export function themeFaults(theme: Theme, fonts: ReadonlySet<string>): Fault[] {
  const faults = new Faults();
  for (const [key, style] of theme.styles) {
    checkNames(style, theme, fonts, faults);
    const [prefix = ''] = key.split('.');
    if (APP_PREFIXES.includes(prefix))
      faults.warn(
        'style/app-specific',
        style.from.source,
        `${quote(key)} belongs in the style set of the ${prefix} app. Where that has one, the theme’s is never used.`,
      );
  }
  return faults.list;
}

export function documentFaults(files: ThemeFiles, document: ViewDocument, theme: Theme): Fault[] {
  const faults = new Faults();
  const fonts = Typefaces.of(files).ids;
  for (const style of document.styles.values()) checkNames(style, theme, fonts, faults);
  for (const node of [...document.screens.values(), ...document.looseTemplates.values()].flatMap(
    descendantsOf,
  )) {
    checkNames(node.own, theme, fonts, faults);
    for (const ref of node.styleRefs) {
      const name = textOf(ref) ?? '';
      if (document.styles.has(name) || theme.styles.has(name)) continue;
      const known = faults.suggestions.candidates(() => [...document.styles.keys(), ...theme.styles.keys()]);
      const [advice, details] = suggestion(ref.source, name, known, String);
      faults.warn(
        'style/unknown',
        ref.source,
        `Neither this app nor ${entryName(theme.entry)} has a style ${quote(name)}.${advice}`,
        details,
      );
    }
    const src = node.props.get('src');
    const image = pathIn('image', src?.scalar);
    if (src && image !== undefined && !document.pictures.has(image))
      faults.warn('image/unknown', src.source, `No image set of this app has ${quote(image)}.`);
  }
  return [...document.faults, ...faults.list];
}
