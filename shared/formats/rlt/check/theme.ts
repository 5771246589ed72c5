// What is wrong between files: things defined twice, layouts that clash, and the manifest's references.
import type { Source } from '../../../document/pointer';
import { listOf, quote } from '../../../wording';
import { keepsLetters } from '../../../theme/fix-safety';
import { replaceWith } from '../../contract/schema-findings';
import {
  declarationsOf,
  literal,
  literals,
  membersOf,
  sourceFor,
  type Declaration,
} from '../project/declaration';
import type { Layout, Project } from '../project/project';
import { presetsOf, publicProperties } from '../project/variables';
import type { Report } from './report';

export function checkTheme(project: Project, report: Report): void {
  checkManifest(project, report);
  checkLayouts(project, report);
  checkOptions(project, report);

  const twice = (noun: string, things: readonly { name: string | undefined; source: Source }[]): void => {
    for (const [{ name, source }, others] of repeated(things, (thing) => thing.name)) {
      const places = listOf(
        [
          ...new Set(
            others.map((other) => (other.source.file === source.file ? 'this file' : other.source.file)),
          ),
        ],
        'and',
      );
      report.add(
        'warning',
        `${noun}/duplicate`,
        source,
        `The ${noun} ${quote(name)} is defined again in ${places}. Which one the app takes is not known.`,
      );
    }
  };
  const keyed = (key: string) => (declaration: Declaration) => ({
    name: literal(declaration, key.toLowerCase()),
    source: sourceFor(declaration, key),
  });
  for (const { definitions, variables } of project.levels.values()) {
    for (const kind of ['component', 'style', 'trigger']) {
      twice(
        kind,
        definitions
          .filter((each) => each.kind === kind)
          .map(({ declaration }) => keyed(`${kind}Name`)(declaration)),
      );
    }
    twice('variable', variables);
  }
  twice('localization', project.localizations.map(keyed('Id')));
  twice('option', declarationsOf(project.properties?.settings.get('properties')).map(keyed('Name')));
}

const MOST_NAMED = 5;

/** Each item that shares its key, with some of the others that do. */
function repeated<Item>(items: readonly Item[], keyOf: (item: Item) => string | undefined): [Item, Item[]][] {
  const groups = new Map<string | undefined, Item[]>();
  for (const item of items) {
    const key = keyOf(item)?.toLowerCase();
    const group = groups.get(key) ?? [];
    group.push(item);
    groups.set(key, group);
  }
  groups.delete(undefined);
  return [...groups.values()]
    .filter(({ length }) => length > 1)
    .flatMap((group) =>
      group.map((item): [Item, Item[]] => [
        item,
        group.slice(0, MOST_NAMED).filter((other) => other !== item),
      ]),
    );
}

function checkManifest({ manifest, localizations, layouts }: Project, report: Report): void {
  if (!manifest) return;
  const id = literal(manifest, 'themeid');
  if (id !== undefined && !/^[a-z\d._]+$/i.test(id)) {
    const source = sourceFor(manifest, 'ThemeId');
    const plain = id
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^a-z\d._]+/gi, '_');
    const fixes = keepsLetters(id, plain) ? [replaceWith(source.pointer, plain)] : [];
    report.add(
      'warning',
      'manifest/id',
      source,
      'A ThemeId should hold only Latin letters, digits, dots and underscores.',
      { fixes },
    );
  }
  const language = literal(manifest, 'defaultlocalizationid');
  const ids = localizations.flatMap((localization) => literal(localization, 'id') ?? []);
  if (language !== undefined && !ids.some((each) => each.toLowerCase() === language.toLowerCase())) {
    report.unknown(
      'warning',
      'localization/unknown',
      sourceFor(manifest, 'DefaultLocalizationId'),
      `No localization has the Id ${quote(language)}.`,
      language,
      () => ids,
    );
  }
  if (layouts.length === 0)
    report.add(
      'warning',
      'layout/none',
      manifest.source,
      'The theme has no layouts, so it changes no picture.',
    );
}

function checkLayouts({ layouts }: Project, report: Report): void {
  for (const { folder, descriptionFile, layers } of layouts) {
    const source = { file: (descriptionFile ?? layers[0]?.file)?.path ?? '', pointer: '' };
    if (!descriptionFile)
      report.add(
        'error',
        'layout/description',
        source,
        `${folder} has no layout_description.json to say what it shows.`,
      );
    else if (layers.length === 0)
      report.add(
        'error',
        'layout/layers',
        source,
        `${folder} has no layer. Add a file such as layer1_main.json.`,
      );
  }
  const slotOf = ({ description }: Layout): string | undefined => {
    const [type, dataType, version = '1'] = ['rendertype', 'renderdatatype', 'renderversion'].map((key) =>
      literal(description, key),
    );
    return type && `${[type, dataType].filter(Boolean).join(' ')} version ${version}`;
  };
  for (const [layout, others] of repeated(layouts, slotOf)) {
    const names = listOf(
      others.map(({ id }) => quote(id)),
      'and',
    );
    const message = `This layout and ${names} are both ${slotOf(layout) ?? ''}. Give each its own RenderVersion.`;
    if (layout.description)
      report.add('warning', 'layout/clash', sourceFor(layout.description, 'RenderType'), message);
  }
}

function checkOptions(project: Project, report: Report): void {
  const options = publicProperties(project);
  for (const { type, declaration } of options) {
    const [value, choices] = [
      literal(declaration, 'defaultvalue'),
      literals(declaration.settings.get('enumvalues')),
    ];
    if (type !== 'Enum' || value === undefined || choices.includes(value)) continue;
    report.unknown(
      'warning',
      'option/default',
      sourceFor(declaration, 'DefaultValue'),
      `${quote(value)} is not among the EnumValues.`,
      value,
      () => choices,
    );
  }
  const names = new Set(options.map(({ name }) => name.toLowerCase()));
  for (const { name, source } of presetsOf(project).flatMap(({ settings }) =>
    membersOf(settings.get('definedproperties')),
  )) {
    if (!names.has(name.toLowerCase()))
      report.add(
        'warning',
        'option/unknown',
        source,
        `There is no option ${quote(name)} for this preset to set.`,
        { mark: 'key' },
      );
  }
}
