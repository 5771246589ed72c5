import { commentPointer, variablePointer } from '../../css/places';
import { cssOf, textIn } from '../../css/stylesheet';
import { stringAt, valueAt } from '../../document/json-value';
import { formOf } from '../../page/forms';
import { tokenControl } from '../../page/token-control';
import { folderOf } from '../../theme/asset-names';
import { jsonOf, textFileAt, type TextFile, type ThemeFiles } from '../../theme/files';
import type { Control, ControlGroup, ControlPanel } from '../contract/controls';
import type { Viewing } from '../contract/viewing';
import { linked } from './color-links';
import { commentStyle, parseComment } from './comment';
import { MANIFEST, REPO } from './entry';
import { chosenTheme } from './preview';
import { nameOf, type ChatTheme } from './project';
import { schema as repoSchema } from './repo-schema';
import { schema as themeSchema } from './theme-schema';
import { defaultsIn, LOOKS, ROOT_VARIABLES } from './variables';

const CARD_KEYS = Object.keys(themeSchema.properties ?? {});
/** Past this, a stylesheet's groups start folded. */
const MOST_UNFOLDED = 120;

export function controls(files: ThemeFiles, viewing?: Viewing): ControlPanel[] {
  const theme = chosenTheme(files, viewing);
  const repo = textFileAt(files, REPO);
  const json = repo && jsonOf(repo).value;
  const repoGroups = [
    {
      label: 'About',
      controls: formOf(
        REPO,
        json,
        repoSchema.properties?.meta,
        ['name', 'description', 'maintainer', 'author'],
        '/meta',
      ),
    },
    { label: 'Entries', controls: formOf(REPO, json, repoSchema, ['themes']) },
  ];
  return [
    ...(theme?.css ? [{ id: 'variables', label: 'Variables', groups: groupsOf(theme.css) }] : []),
    ...((theme?.css ?? theme?.manifest) ? [{ id: 'card', label: 'Card', groups: cardGroups(theme) }] : []),
    ...(repo ? [{ id: 'repo', label: 'Repo', groups: repoGroups }] : []),
  ];
}

const described = new WeakMap<TextFile, ControlGroup[]>();

/** The inspector and the audit of each look ask for the same controls. */
function groupsOf(file: TextFile): ControlGroup[] {
  const groups = described.get(file) ?? variableGroups(file);
  described.set(file, groups);
  return groups;
}

/** What the stylesheet sets, scope by scope, and then the client's variables that it leaves alone. */
function variableGroups(file: TextFile): ControlGroup[] {
  const { variables } = cssOf(file);
  const control = (scope: string, name: string, value: string | undefined, fallback?: string): Control =>
    tokenControl(
      {
        label: name.slice(2),
        help: `${name} in ${scope}`,
        source: { file: file.path, pointer: variablePointer({ scope, name }) },
        canUnset: false,
      },
      value,
      fallback,
    );
  const scopes = new Map<string, Map<string, Control>>();
  for (const { scope, name, value } of variables)
    scopes.set(
      scope,
      (scopes.get(scope) ?? new Map<string, Control>()).set(
        name,
        control(scope, name, textIn(file.text, value)),
      ),
    );
  const defaults = [
    [':root', Object.entries(ROOT_VARIABLES)] as const,
    ...LOOKS.map((look) => [`.theme-${look}`, defaultsIn(look)] as const),
  ];
  const isFolded = variables.length > MOST_UNFOLDED;
  // They stay in their scope's group, so that setting one does not move its control.
  for (const [scope, known] of defaults) {
    const own = scopes.get(scope) ?? new Map<string, Control>();
    const wider = [...scopes].filter(([other]) => other !== scope && other.includes(scope));
    for (const [name, fallback] of known) {
      const set = own.get(name);
      own.delete(name);
      if (!wider.some(([, each]) => each.has(name)))
        own.set(name, set ?? control(scope, name, undefined, fallback));
    }
    scopes.set(scope, own);
  }
  return Array.from(scopes, ([scope, each]) => ({
    label: scope || 'Outside any rule',
    isFolded,
    controls: linked(each, scope, scopes),
  })).filter((group) => group.controls.length > 0);
}

function cardGroups(theme: ChatTheme): ControlGroup[] {
  const { manifest, css, fields } = theme;
  const groups: ControlGroup[] = manifest
    ? [
        {
          label: manifest.path,
          controls: formOf(manifest.path, jsonOf(manifest).value, themeSchema, CARD_KEYS),
        },
      ]
    : [];
  if (css && commentStyle(css.text) === 'new') {
    const comment = parseComment(css.text);
    const keys = new Set([
      ...CARD_KEYS,
      'version',
      ...Object.keys(comment ?? {}).filter((key) => /^\w+$/.test(key)),
    ]);
    const field = (key: string): Control => ({
      kind: 'text',
      label: `@${key}`,
      help: manifest
        ? 'BetterDiscord reads this. The loader takes the manifest instead.'
        : (themeSchema.properties?.[key]?.description ?? 'The loader does not show it.'),
      source: { file: css.path, pointer: commentPointer(key) },
      canUnset: true,
      value: stringAt(comment, `/${key}`) ?? '',
    });
    groups.push({ label: 'BetterDiscord comment', controls: Array.from(keys, field) });
  }
  if (!css || manifest) return groups;
  const file = folderOf(css.path) + MANIFEST;
  const card = {
    name: nameOf(theme),
    description: '',
    author: '',
    ...Object.fromEntries(
      CARD_KEYS.flatMap((key) =>
        valueAt(fields, `/${key}`) === undefined ? [] : [[key, valueAt(fields, `/${key}`)]],
      ),
    ),
  };
  const edits = [{ file, text: `${JSON.stringify(card, null, 2)}\n` }];
  return [
    ...groups,
    {
      label: 'Manifest',
      controls: [
        {
          kind: 'action',
          label: `Add ${MANIFEST}`,
          help: 'It names every stylesheet in its folder.',
          source: { file, pointer: '' },
          canUnset: false,
          edits,
        },
      ],
    },
  ];
}
