import { notationOf } from '../../../color/notation';
import { BLACK } from '../../../color/rgba';
import { isJsonArray } from '../../../document/json-value';
import type { Control, ControlGroup, ControlPanel } from '../../contract/controls';
import { parseColor } from '../language/color';
import {
  below,
  declarationsOf,
  literal,
  sourceFor,
  type Declaration,
  type Setting,
} from '../project/declaration';
import { fontReference } from '../project/lookup';
import type { Project } from '../project/project';
import { publicProperties } from '../project/variables';
import { LINK_TYPES, MANIFEST_SCHEMA } from '../schemas/files';
import { schemaOfKey } from '../schemas/navigate';

/** Past this many, a list of controls is no help, and the files are the place to edit. */
const MOST_VARIABLES = 400;
const DESCRIPTION = {
  Name: 'Name',
  ThemeId: 'Id',
  Author: 'Author',
  Version: 'Version',
  Description: 'Description',
  DownloadUrl: 'Download',
};

/** The theme's variables, with its colours as a palette, and its description. */
export function themePanel(project: Project): ControlPanel {
  const defaults = publicProperties(project).flatMap(({ name, declaration }) => {
    const setting = declaration.settings.get('defaultvalue');
    return setting ? { ...setting, name } : [];
  });
  const variables = [...project.globals, ...[...project.levels.values()].flatMap((level) => level.variables)];
  const colors: Control[] = [];
  for (const variable of [...defaults, ...variables])
    if (colors.push(...colorControl(variable)) === MOST_VARIABLES) break;
  const fonts = Array.from(project.fonts.values(), fontReference);
  const others = variables.filter(
    (variable) => typeof variable.value !== 'object' && !colorOfVariable(variable),
  );
  const groups = [
    { label: 'Colours', controls: colors },
    ...(project.manifest ? descriptionGroups(project.manifest, project) : []),
    {
      label: 'Other variables',
      controls: others.slice(0, MOST_VARIABLES).map((variable) => variableControl(variable, fonts)),
    },
  ];
  return { id: 'theme', label: 'Theme', groups: groups.filter(({ controls }) => controls.length > 0) };
}

/** Three numbers may be a colour, but four are as likely a margin, so then the name decides. */
export function colorOfVariable({
  name,
  value,
}: Pick<Setting, 'name' | 'value'>): ReturnType<typeof parseColor> {
  return typeof value === 'string' && !(value.includes(',') && /margin|padding/i.test(name))
    ? parseColor(value)
    : undefined;
}

function colorControl(variable: Setting): Control[] {
  const { name: label, source, value: written } = variable;
  const value = colorOfVariable(variable);
  if (!value || typeof written !== 'string') return [];
  return [
    {
      kind: 'color',
      label,
      source,
      help: `{${label}}, in ${source.file}`,
      canUnset: false,
      value,
      fallback: BLACK,
      notation: notationOf(written),
    },
  ];
}

function variableControl({ name, value, source }: Setting, fonts: readonly string[]): Control {
  return {
    kind: 'property',
    type: typeof value === 'number' ? 'number' : typeof value === 'boolean' ? 'boolean' : 'text',
    label: name,
    source,
    help: `{${name}}, in ${source.file}`,
    canUnset: false,
    isRare: false,
    origins: [],
    value: typeof value === 'object' ? '' : String(value),
    suggestions:
      typeof value === 'string' && (fonts.includes(value) || /^font/i.test(name)) ? fonts : undefined,
  };
}

function descriptionGroups(manifest: Declaration, { localizations }: Project): ControlGroup[] {
  const field = (
    owner: Declaration,
    key: string,
    label: string,
    help = schemaOfKey(key, MANIFEST_SCHEMA)?.description ?? '',
  ): Control & { kind: 'text' } => ({
    kind: 'text',
    label,
    help,
    source: sourceFor(owner, key),
    value: literal(owner, key.toLowerCase()) ?? '',
    canUnset: owner === manifest && !MANIFEST_SCHEMA.required?.includes(key),
  });
  const languages = localizations.flatMap((localization) => literal(localization, 'id') ?? []);
  const setting = manifest.settings.get('links');
  const links = sourceFor(manifest, 'Links');
  const count = isJsonArray(setting?.value) ? setting.value.length : 0;
  const link = { Caption: 'Website', Url: 'https://', Type: 'General' };
  const added =
    count === 0
      ? { pointer: links.pointer, value: [link] }
      : { pointer: below(links, count).pointer, value: link };
  const action = { kind: 'action', canUnset: false, help: '' } as const;

  const linkControls = (each: Declaration, index: number): Control[] => [
    field(each, 'Caption', `Link ${index + 1}`, 'The link’s text.'),
    field(each, 'Url', 'Address', 'Where the link leads.'),
    {
      ...field(each, 'Type', 'Kind', 'What the link is for.'),
      kind: 'choice',
      value: literal(each, 'type') ?? 'General',
      options: LINK_TYPES,
    },
    {
      ...action,
      label: `Remove link ${index + 1}`,
      source: below(each.source, '-'),
      edits: [{ file: links.file, changes: [{ kind: 'remove', pointer: each.source.pointer }] }],
    },
  ];
  return [
    {
      label: 'Description',
      controls: [
        ...Object.entries(DESCRIPTION).map(([key, label]) => field(manifest, key, label)),
        ...(languages.length > 0
          ? [{ ...field(manifest, 'DefaultLocalizationId', 'Language'), suggestions: languages }]
          : []),
      ],
    },
    {
      label: 'Links',
      controls: [
        ...declarationsOf(setting).flatMap(linkControls),
        {
          ...action,
          label: 'Add a link',
          source: below(links, '-'),
          edits: [{ file: links.file, changes: [{ kind: 'set', ...added }] }],
        },
      ],
    },
  ];
}
