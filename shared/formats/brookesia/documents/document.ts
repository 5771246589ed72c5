// An app's screens: a `root.json` and its assets.
import type { Source } from '../../../document/pointer';
import type { Size } from '../../../scene/box';
import type { Icon } from '../../../scene/icon-paths';
import { textFileAt, type ThemeFile, type ThemeFiles } from '../../../theme/files';
import { listOf, quote } from '../../../wording';
import { environmentKey, type Environment } from '../language/environment';
import { Faults, type Fault } from '../language/faults';
import { substitute, type Scope } from '../language/references';
import { StyleReader, type NamedStyle } from '../language/style';
import { EMPTY, fieldOf, merge, numberOf, textOf, withMember, type Value } from '../language/value';
import { AssetReader, isMatch, pathBeside, variantsOf, type Variant } from '../project/assets';
import { entriesOf, rootOf } from '../project/entries';
import { constantData } from '../project/theme';
import { NodeReader, type ViewNode } from './nodes';
import { Templates } from './templates';

const ASSET_TYPES = [
  'constant',
  'styleSet',
  'imageSet',
  'viewScreen',
  'viewTemplate',
  'interactionTemplate',
  'screenFlow',
];

/** A file, or for the gallery an icon. */
export interface Picture extends Size {
  path?: string;
  icon?: Icon;
  /** The colour behind a sample's icon. */
  tile?: string;
  source: Source;
}

export interface Flow {
  screens: readonly string[];
  initial: string;
}

export interface ViewDocument {
  constants: Value;
  styles: ReadonlyMap<string, NamedStyle>;
  pictures: ReadonlyMap<string, Picture>;
  screens: ReadonlyMap<string, ViewNode>;
  /** The templates that no screen uses, which app code copies into lists. */
  looseTemplates: ReadonlyMap<string, ViewNode>;
  /** From the bottom layer to the top. */
  flows: readonly Flow[];
  matched: readonly Variant[];
  faults: readonly Fault[];
}

/** The roots among the files: in the theme's folder, or of the apps that the designer has pointed at. */
export function documentsIn(files: ThemeFiles): string[] {
  const entries = entriesOf(files);
  return [...files.keys()].filter((path) => {
    if (!textFileAt(files, path)?.text.includes('"assets"') || entries.includes(path)) return false;
    const root = rootOf(files, path);
    return !fieldOf(root, 'type') && fieldOf(root, 'assets')?.items !== undefined;
  });
}

interface Parsed {
  document: ViewDocument;
  opened: ReadonlyMap<string, ThemeFile | undefined>;
}

const parsed = new WeakMap<object, Map<string, Parsed>>();

/** A document does not depend on the theme, so it is kept for as long as its own files stay the same. */
export function documentOf(files: ThemeFiles, path: string, environment: Environment): ViewDocument {
  const [owner, key] = [files.get(path) ?? files, path + environmentKey(environment)];
  const known = parsed.get(owner) ?? new Map<string, Parsed>();
  const last = known.get(key);
  if (last && [...last.opened].every(([each, file]) => files.get(each) === file)) return last.document;

  const faults = new Faults();
  const reader = new AssetReader(files, path, faults);
  const root = reader.root();
  // Every condition runs before any constant is loaded.
  const matched = variantsOf(root, faults).filter((variant) =>
    isMatch(variant, { constants: EMPTY, environment, faults }),
  );
  const assets = [fieldOf(root, 'assets'), ...matched.map((variant) => variant.assets)].flatMap((list) =>
    reader.list(list),
  );
  const document = { ...readAssets(assets, environment, faults), matched };
  const version = fieldOf(root, 'version');
  if (version && !/^0\.\d+\.\d+$/.test(textOf(version) ?? ''))
    faults.mistyped('document-version', version, 'like "0.1.1"');
  if (root && document.screens.size === 0)
    faults.refuse('document-empty', root.source, 'A document needs at least one screen.');
  parsed.set(owner, known.set(key, { document, opened: reader.opened }));
  return document;
}

export function readAssets(assets: readonly Value[], environment: Environment, faults: Faults): ViewDocument {
  const ofType = (type: string): Value[] => assets.filter((asset) => textOf(fieldOf(asset, 'type')) === type);
  for (const asset of assets) {
    const type = fieldOf(asset, 'type') ?? asset;
    if (!ASSET_TYPES.includes(textOf(type) ?? ''))
      faults.refuse(
        'asset-type',
        type.source,
        `A document’s asset has the type ${listOf(ASSET_TYPES, 'or')}.`,
      );
  }
  // Unlike a theme's, these constants can refer to those of the files before.
  const constants = ofType('constant').reduce(
    (before, asset) =>
      merge(before, substitute(constantData(asset, faults), { constants: before, environment, faults })),
    EMPTY,
  );
  const scope: Scope = { constants, environment, faults };
  const byId = (items: readonly Value[], noun: string): Map<string, Value> => {
    const found = new Map<string, Value>();
    for (const item of items) {
      const id = textOf(fieldOf(item, 'id'));
      if (!id || found.has(id))
        faults.refuse(
          'asset-id',
          (fieldOf(item, 'id') ?? item).source,
          `Each ${noun} needs an "id" of its own.`,
        );
      else found.set(id, item);
    }
    return found;
  };
  const resolved = (type: string): Value[] => ofType(type).map((asset) => substitute(asset, scope));

  const templates = new Templates(faults);
  for (const [id, asset] of byId(resolved('interactionTemplate'), 'interaction template'))
    templates.interactions.set(id, asset);
  for (const [id, asset] of byId(resolved('viewTemplate'), 'template'))
    templates.nodes.set(id, fieldOf(asset, 'node') ?? { ...EMPTY, source: asset.source });
  const nodes = new NodeReader(scope, templates);
  const screens = new Map(
    Array.from(byId(resolved('viewScreen'), 'screen'), ([id, json]) => [id, nodes.screen(json)]),
  );
  const loose = [...templates.nodes]
    .filter(([id]) => !templates.used.has(id))
    .flatMap(([id, json]) => {
      // The rest of a chain that is too long would each be read to the limit again.
      if (nodes.isOverLimit) return [];
      const node = nodes.child(
        withMember(templates.withSlots(json, new Map()), 'id', { source: json.source, scalar: id }),
      );
      return node ? [[id, node] as const] : [];
    });

  const styleReader = new StyleReader(scope, 'document');
  const images = resolved('imageSet').flatMap((set) => faults.itemsOf('asset-data', fieldOf(set, 'images')));
  return {
    constants,
    styles: new Map(ofType('styleSet').flatMap((set) => [...styleReader.named(fieldOf(set, 'styles'))])),
    pictures: new Map(images.map((image) => [textOf(fieldOf(image, 'id')) ?? '', pictureOf(image)])),
    screens,
    looseTemplates: new Map(loose),
    flows: resolved('screenFlow').map((flow) => flowOf(flow, screens, faults)),
    matched: [],
    faults: faults.list,
  };
}

function pictureOf(image: Value): Picture {
  const side = (name: string): number => Math.max(1, numberOf(fieldOf(image, name)) ?? 1);
  const { source } = image;
  return {
    source,
    path: pathBeside(source.file, textOf(fieldOf(image, 'src')) ?? ''),
    width: side('width'),
    height: side('height'),
  };
}

function flowOf(flow: Value, screens: ReadonlyMap<string, ViewNode>, faults: Faults): Flow {
  const known = (value: Value | undefined): string[] => {
    const id = textOf(value) ?? '';
    if (screens.has(id)) return [id];
    faults.refuse('flow-screen', (value ?? flow).source, `There is no screen ${quote(id)}.`);
    return [];
  };
  return {
    screens: faults.itemsOf('asset-data', fieldOf(flow, 'screens')).flatMap(known),
    initial: known(fieldOf(flow, 'initial'))[0] ?? '',
  };
}
