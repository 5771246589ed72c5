// The words that the studio and a catalog show for a theme. They lie in an entry, where the firmware passes over them.
import { childPointer } from '../../../document/pointer';
import type { ThemeFiles } from '../../../theme/files';
import type { TextControl } from '../../contract/controls';
import { fieldOf, textOf } from '../language/value';
import { entriesOf, rootOf } from '../project/entries';

export const ABOUT = {
  name: {
    title: 'Name',
    description: 'The theme’s name in the studio and for its zip. The firmware ignores it.',
  },
  description: { title: 'Description', description: 'Shown in a catalog. The firmware ignores it.' },
  author: { title: 'Author', description: 'Shown in a catalog. The firmware ignores it.' },
};

/** Each edits the first entry that has its key, since that one counts, whichever entry is shown. */
export function aboutControls(files: ThemeFiles): TextControl[] {
  const entries = entriesOf(files);
  const textIn = (entry: string, key: string): string | undefined =>
    textOf(fieldOf(rootOf(files, entry), key));
  const holderOf = (key: string): string | undefined =>
    entries.find((entry) => textIn(entry, key) !== undefined);
  return Object.entries(ABOUT).flatMap(([key, { title, description }]): TextControl | [] => {
    const file = holderOf(key) ?? holderOf('name') ?? entries[0];
    if (file === undefined) return [];
    return {
      kind: 'text',
      label: title,
      help: description,
      source: { file, pointer: childPointer('', key) },
      canUnset: false,
      value: textIn(file, key) ?? '',
      isMultiline: key === 'description',
    };
  });
}
