import type { AssetFile, TextFile, ThemeFile, ThemeFiles } from '../../../theme/files';
import { foldName } from '../../../theme/unicode-names';
import { LEAGUE_NOTE, LEAGUE_PICTURES } from '../own-data/stored';
import {
  contentOf,
  declarationOf,
  declarationsOf,
  literal,
  membersOf,
  type Declaration,
  type Setting,
} from './declaration';
import { placeOf, type DefinitionKind, type Place } from './place';

export interface Definition {
  kind: DefinitionKind;
  /** A file's only definition needs no name. */
  name: string | undefined;
  declaration: Declaration;
}

/** The resources of the theme, of a layout or of a layer's folder. Keys are in lower case. */
export interface Level {
  definitions: Definition[];
  /** By `kind name`, or by `kind /path` for a file's only definition. The first of two wins. */
  references: Map<string, Definition>;
  variables: Setting[];
  images: Map<string, AssetFile>;
  /** The logos and portraits of the designer's league, by their paths. They are no part of the theme. */
  leaguePictures?: Map<string, AssetFile>;
}

export interface Layer {
  name: string;
  file: TextFile;
  root: Declaration | undefined;
  /** Nearest first. */
  levels: readonly Level[];
}

export interface Layout {
  /** Its folder's name. */
  id: string;
  /** With its slash. */
  folder: string;
  descriptionFile: TextFile | undefined;
  description: Declaration | undefined;
  /** Back to front. */
  layers: Layer[];
}

/** A theme's files, sorted into what each is to the app. */
export interface Project {
  manifestFile: TextFile | undefined;
  manifest: Declaration | undefined;
  theme: Level;
  levels: Map<string, Level>;
  layouts: Layout[];
  /** Those of `global_vars.json`, which every other source overrides. */
  globals: Setting[];
  properties: Declaration | undefined;
  localizations: Declaration[];
  fonts: Map<string, AssetFile>;
  ownData: Map<string, TextFile>;
  /** The note that holds the designer's league. */
  league: ThemeFile | undefined;
  /** Every text that the app loads. */
  texts: TextFile[];
}

export function emptyLevel(): Level {
  return { definitions: [], references: new Map(), variables: [], images: new Map() };
}

export function define(level: Level, kind: DefinitionKind, declaration: Declaration, path?: string): void {
  const definition = { kind, name: literal(declaration, `${kind}name`), declaration };
  level.definitions.push(definition);
  for (const reference of [definition.name && foldName(definition.name.trim()), path]) {
    const key = `${kind} ${reference ?? ''}`;
    if (reference !== undefined && !level.references.has(key)) level.references.set(key, definition);
  }
}

interface PlacedFile {
  file: ThemeFile;
  place: Place | undefined;
  order: string;
}

const projects = new WeakMap<ThemeFiles, Project>();
const places = new WeakMap<ThemeFile, PlacedFile>();

export function projectOf(files: ThemeFiles): Project {
  const project = projects.get(files) ?? readProject(files);
  projects.set(files, project);
  return project;
}

function readProject(files: ThemeFiles): Project {
  const theme = emptyLevel();
  const project: Project = {
    manifestFile: undefined,
    manifest: undefined,
    theme,
    levels: new Map([['', theme]]),
    layouts: [],
    globals: [],
    properties: undefined,
    localizations: [],
    fonts: new Map(),
    ownData: new Map(),
    league: files.get(LEAGUE_NOTE),
    texts: [],
  };
  const placed = Array.from(files.values(), placedFile).sort((a, b) => (a.order < b.order ? -1 : 1));
  for (const { file, place } of placed) {
    if (file.kind === 'asset' && file.path.startsWith(LEAGUE_PICTURES))
      (theme.leaguePictures ??= new Map()).set(foldName(file.path), file);
    if (!place) continue;
    if (file.kind === 'text') addText(project, file, place);
    else if (file.kind === 'asset' && place.role === 'font') project.fonts.set(place.name, file);
    else if (file.kind === 'asset') levelAt(project, place.level).images.set(place.name, file);
  }
  for (const { layers } of project.layouts) layers.sort((a, b) => (a.name < b.name ? -1 : 1));
  return project;
}

function placedFile(file: ThemeFile): PlacedFile {
  let placed = places.get(file);
  if (!placed)
    places.set(file, (placed = { file, place: placeOf(file.path), order: file.path.toLowerCase() }));
  return placed;
}

function addText(project: Project, file: TextFile, { role, level, name }: Place): void {
  // Read only where it is needed, so that opening a theme parses no layer that is not shown.
  const content = (): Setting => contentOf(file);
  if (role !== 'data') project.texts.push(file);
  switch (role) {
    case 'manifest':
      // Of a legacy and a current manifest, the current one sorts last.
      project.manifestFile = file;
      project.manifest = declarationOf(content());
      return;
    case 'layout':
      Object.assign(layoutOf(project, file), {
        descriptionFile: file,
        description: declarationOf(content()),
      });
      return;
    case 'layer': {
      const { layers, folder } = layoutOf(project, file);
      const folders = [...new Set([level, foldName(folder), ''])];
      if (folders.length === 3 && layers.some((layer) => layer.name === name)) return;
      layers.push({
        name,
        file,
        levels: folders.map((each) => levelAt(project, each)),
        get root() {
          return declarationOf(declarationOf(content())?.settings.get('blockroot'));
        },
      });
      return;
    }
    case 'component':
    case 'style':
    case 'trigger': {
      const all = declarationsOf(content());
      for (const each of all)
        define(levelAt(project, level), role, each, all.length === 1 ? `/${name}` : undefined);
      return;
    }
    case 'variables': {
      const variables = /^globals?\//i.test(file.path) ? project.globals : levelAt(project, level).variables;
      for (const member of membersOf(content())) variables.push(member);
      return;
    }
    case 'properties':
      project.properties = declarationOf(content());
      return;
    case 'localization':
      project.localizations.push(...declarationsOf(content()).slice(0, 1));
      return;
    case 'data':
      project.ownData.set(name, file);
      return;
    default:
      return;
  }
}

function levelAt({ levels }: Project, folder: string): Level {
  const level = levels.get(folder) ?? emptyLevel();
  levels.set(folder, level);
  return level;
}

/** Files come in order, so a layout's are together. */
function layoutOf({ layouts }: Project, { path }: TextFile): Layout {
  const [parent = '', id = ''] = path.split('/');
  const last = layouts.at(-1);
  if (last?.id.toLowerCase() === id.toLowerCase()) return last;
  const layout = {
    id,
    folder: `${parent}/${id}/`,
    descriptionFile: undefined,
    description: undefined,
    layers: [],
  };
  layouts.push(layout);
  return layout;
}
