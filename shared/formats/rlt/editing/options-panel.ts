import type { JsonObject } from '../../../document/json-value';
import type { Control, ControlGroup, ControlPanel } from '../../contract/controls';
import type { Viewing } from '../../contract/viewing';
import { dataSets, renderTypeOf } from '../data/roots';
import { isTrue, toNumber, toText } from '../language/value';
import { ownSessions } from '../own-data/roots';
import { declarationsOf, literal, literals } from '../project/declaration';
import { DATA_FOLDER } from '../project/place';
import type { Project } from '../project/project';
import { presetsOf, publicProperties, type PublicProperty } from '../project/variables';
import { jsonFile } from './creations';

/** A start for the designer's own data, which shows that a few fields are enough. */
const OWN_DATA: JsonObject = {
  Season: { Name: 'Season 1', LeagueInfo: { LeagueName: 'My League', LeagueFullName: 'My League' } },
  ...Object.fromEntries(
    ['Session', 'Standings'].map((root) => [
      root,
      {
        Drivers: ['First', 'Second', 'Third'].map((place) => ({
          Driver: { Name: `${place} Driver` },
          Team: { Name: 'My Team', Color: '#3A7BFF' },
        })),
      },
    ]),
  ),
};

/** Settings of the preview. They change no file. */
export function optionsPanel(project: Project, viewing: Viewing & { view?: string }): ControlPanel {
  const choice = (
    field: 'data' | 'dataVariant' | 'session' | 'preset',
    label: string,
    help: string,
    options: readonly { id: string; label: string }[],
  ): Control => ({
    kind: 'choice',
    label,
    help,
    canUnset: false,
    setsViewing: { field },
    source: { file: '', pointer: `/${field}` },
    value: viewing[field] ?? options[0]?.id,
    options: options.map((each) => each.id),
    labels: options.map((each) => each.label),
  });
  const same = (name: string): { id: string; label: string } => ({ id: name, label: name });
  const layout = project.layouts.find(({ id }) => id === viewing.view);
  const statistics =
    layout && !literal(layout.description, 'renderdatatype') ? (renderTypeOf(layout)?.dataTypes ?? []) : [];
  const sessions = ownSessions(project, viewing);
  const presets = presetsOf(project).flatMap((preset) => literal(preset, 'name') ?? []);
  const name = project.ownData.size === 0 ? 'my_league' : `my_league_${project.ownData.size + 1}`;

  const controls: Control[] = [
    choice('data', 'Data', 'The league that fills the layouts.', dataSets(project, viewing)),
    ...(sessions.length > 1
      ? [
          choice('session', 'Session', 'The results that the layouts show.', [
            { id: '', label: 'Latest' },
            ...sessions,
          ]),
        ]
      : []),
    ...(statistics.length > 0
      ? [choice('dataVariant', 'Statistic', 'This layout serves all of them.', statistics.map(same))]
      : []),
    ...(presets.length > 0
      ? [
          choice('preset', 'Preset', 'Sets several options at once.', [
            { id: '', label: 'Defaults' },
            ...presets.map(same),
          ]),
        ]
      : []),
    {
      kind: 'action',
      label: 'Add your own data',
      canUnset: false,
      source: { file: '', pointer: '/own-data' },
      help: `Makes a JSON file in ${DATA_FOLDER}/, which is never packed. The sample fills in what it leaves out. To replace the sample, use the Data table.`,
      edits: [jsonFile(`${DATA_FOLDER}/${name}.json`, OWN_DATA)],
      viewingChange: { data: name },
    },
  ];
  return {
    id: 'options',
    label: 'Options',
    groups: [{ label: 'Preview', controls }, ...optionGroups(project, viewing)],
  };
}

function optionGroups(project: Project, viewing: Viewing): ControlGroup[] {
  const options = publicProperties(project, viewing);
  const categories = declarationsOf(project.properties?.settings.get('categories'));
  const categoryOf = ({ declaration }: PublicProperty): string | undefined =>
    literal(declaration, 'category');
  const described = (name: string | undefined): (typeof categories)[number] | undefined =>
    categories.find((each) => literal(each, 'name') === name);
  const orderOf = (name: string | undefined): number =>
    name === undefined ? -Number.MAX_VALUE : (toNumber(literal(described(name), 'order')) ?? 0);
  return [...new Set(options.map(categoryOf))]
    .sort((a, b) => orderOf(a) - orderOf(b))
    .map((name) => ({
      label: [literal(described(name), 'parent'), name ?? 'The theme’s options'].filter(Boolean).join(' › '),
      controls: options.filter((option) => categoryOf(option) === name).map(optionControl),
    }));
}

function optionControl({ name, type, value, declaration }: PublicProperty): Control {
  const common = {
    label: literal(declaration, 'publicname') ?? name,
    help: literal(declaration, 'description') ?? `{${name}}`,
    source: declaration.source,
    setsViewing: { field: 'options', name } as const,
    canUnset: false,
  };
  if (type === 'Bool') return { ...common, kind: 'toggle', value: isTrue(value) };
  if (type === 'Enum')
    return {
      ...common,
      kind: 'choice',
      value: toText(value),
      options: literals(declaration.settings.get('enumvalues')),
    };
  const range = {
    min: toNumber(literal(declaration, 'minimumvalue')),
    max: toNumber(literal(declaration, 'maximumvalue')),
  };
  return { ...common, kind: 'text', value: toText(value), range: type === 'String' ? undefined : range };
}
