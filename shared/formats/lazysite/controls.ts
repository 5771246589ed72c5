import { childPointer } from '../../document/pointer';
import { StudioError } from '../../errors';
import { formOf } from '../../page/forms';
import { tokenControl } from '../../page/token-control';
import type { ThemeFiles } from '../../theme/files';
import { quote } from '../../wording';
import type { Control, ControlPanel } from '../contract/controls';
import type { Viewing } from '../contract/viewing';
import { MANIFEST } from './entry';
import { layoutsIn, shownLayout } from './layouts';
import { listedLayouts, manifestFile, manifestOf } from './manifest';
import { schema } from './schema';
import { themeCss, tokensOf, type Token } from './tokens';

function pointerTo(group: string, key: string): string {
  return childPointer(childPointer('/config', group), key);
}

export function controls(files: ThemeFiles, viewing?: Viewing): ControlPanel[] {
  const file = manifestFile(files);
  const { tokens } = tokensOf(file);
  // The engine sorts them. The designer finds them where they are written.
  const written = [...tokens].sort((a, b) => a.offset - b.offset);
  // The chosen folder may hold many layouts that the theme is not for.
  const meant = [...listedLayouts(files), shownLayout(files, viewing?.entry)];
  const declared = layoutsIn(files)
    .filter(({ name }) => meant.includes(name))
    .flatMap((layout) => layout.declared ?? [])
    .map(({ group, key }) => ({ group, key, pointer: pointerTo(group, key) }));
  const byPointer = new Map(tokens.map((token) => [token.pointer, token]));
  const all = new Map<string, Pick<Token, 'group' | 'key'> & Partial<Token>>([
    ...written.map((token) => [token.pointer, token] as const),
    ...declared.filter(({ pointer }) => !byPointer.has(pointer)).map((each) => [each.pointer, each] as const),
  ]);

  const groups = new Map<string, Control[]>();
  for (const [pointer, { group, key, written: value }] of all) {
    const base = {
      label: key,
      help: `--theme-${group}-${key}`,
      source: { file: MANIFEST, pointer },
      canUnset: false,
    };
    const inGroup = groups.get(group) ?? [];
    inGroup.push(
      tokenControl(base, value, /^colou?rs?$/i.test(group) && value === undefined ? '#808080' : ''),
    );
    groups.set(group, inGroup);
  }
  const output: Control = {
    kind: 'output',
    label: 'theme_css',
    help: 'What the engine makes of config.',
    source: { file: '', pointer: '' },
    canUnset: false,
    value: themeCss(tokens),
  };
  return [
    {
      id: 'tokens',
      label: 'Tokens',
      groups: [
        ...Array.from(groups, ([label, each]) => ({ label, controls: each })),
        { label: 'More', controls: [newToken(byPointer)] },
      ],
    },
    {
      id: 'about',
      label: 'About',
      groups: [
        {
          label: 'Theme',
          controls: formOf(MANIFEST, manifestOf(files), schema, [
            'name',
            'version',
            'description',
            'author',
            'layouts',
            'tags',
            'files',
          ]),
        },
      ],
    },
    { id: 'css', label: 'CSS', groups: [{ label: 'Generated', controls: [output] }] },
  ];
}

function newToken(taken: ReadonlyMap<string, Token>): Control {
  const fields = [
    { label: 'Group', initial: 'colours' },
    { label: 'Key', initial: 'highlight' },
    { label: 'Value', initial: '#808080' },
  ];
  return {
    kind: 'action',
    label: 'Add a token…',
    help: 'A colour, a font stack, a length or any other CSS value.',
    source: { file: MANIFEST, pointer: '/+' },
    canUnset: false,
    edits: [],
    question: {
      fields,
      make([group = '', key = '', value = '']) {
        const pointer = pointerTo(group, key);
        if (![group, key].every((name) => /^[\w-]+$/.test(name)))
          throw new StudioError('usage/name', 'Use only letters, digits, _ and - in the group and the key.');
        if (taken.has(pointer)) throw new StudioError('usage/name', `The name ${quote(key)} is taken.`);
        return {
          edits: [{ file: MANIFEST, changes: [{ kind: 'set', pointer, value }] }],
          source: { file: MANIFEST, pointer },
        };
      },
    },
  };
}
