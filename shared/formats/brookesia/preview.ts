import { BLACK } from '../../color/rgba';
import { StudioError } from '../../errors';
import type { Scene, SceneNode } from '../../scene/scene';
import type { ThemeFiles } from '../../theme/files';
import { lastReadable } from '../../theme/last-readable';
import { listOf, quote } from '../../wording';
import type { LayoutOptions, ScenePreview, Screen, View } from '../contract/design';
import { BOARDS, environmentOf, languagesOf } from './boards';
import { Cascade } from './documents/cascade';
import { documentOf, documentsIn, type ViewDocument } from './documents/document';
import type { ViewNode } from './documents/nodes';
import { Samples, translationsOf } from './documents/samples';
import { documentName, layersFor, templateScreen } from './documents/views';
import { GALLERY_PAGES, galleryDocument } from './gallery/gallery';
import { drawScreen } from './layout/draw';
import { DrawingInputs } from './layout/drawing-inputs';
import { Typefaces } from './layout/typefaces';
import { previewOptions } from './preview-options';
import { variantName } from './project/assets';
import { chosenEntry, entriesOf, entryName } from './project/entries';
import { themeOf, type Theme } from './project/theme';

/** A view, and how to get its document and its screens from the bottom up. */
interface ViewSource extends View {
  document(theme: Theme, screen: Screen): ViewDocument;
  layers(document: ViewDocument, cascade: Cascade, options: LayoutOptions): ViewNode[];
}

/** @param readable The files of the preview before. */
export function createPreview(edited: ThemeFiles, readable?: ThemeFiles): ScenePreview {
  const { files, stale } = lastReadable(edited, readable);
  const sources = viewSourcesOf(files);
  const typefaces = Typefaces.of(files);

  const layout = (view: string, screen: Screen, options: LayoutOptions): Scene => {
    const source = sources.find(({ id }) => id === view);
    if (!source) throw new StudioError('usage/view', `There is no view ${quote(view)}.`);
    const { measure } = options;
    const theme = themeOf(files, chosenEntry(files, options), environmentOf(screen, options));
    const document = source.document(theme, screen);
    const cascade = Cascade.of(theme, document);
    const scroll = previewOptions(options).scroll / 100;
    const { environment, colors } = theme;
    const inputs = new DrawingInputs(colors, files);
    const context = { inputs, environment, document, cascade, typefaces, measure, scroll };
    const { width, height } = screen;
    const layers = source
      .layers(document, cascade, options)
      .map((layer) => drawScreen(context, layer, { width, height }));
    const nodes = layers.flat();
    const fault = [...theme.faults, ...document.faults.filter(({ file }) => file)].find(
      ({ severity }) => severity === 'error',
    );
    return {
      width,
      height,
      density: 1,
      nodes: screen.isRound ? [masked(screen, nodes)] : nodes,
      overlays: layers.flatMap(([first]) => first ?? []),
      isTransparent: screen.isRound,
      isRgb565: previewOptions(options).rgb565,
      note: listOf(theme.matched.map(variantName), 'and') || 'no variant',
      refusal: fault && `The firmware would refuse ${fault.file} here. ${fault.message}`,
    };
  };

  return {
    stale,
    views: sources.map(({ id, label, kind, roles, isSpecimen }) => ({ id, label, kind, roles, isSpecimen })),
    fonts: typefaces.fonts,
    languages: languagesOf(files).map((id) => ({ id })),
    entries: entriesOf(files).map((id) => ({ id, label: entryName(id) })),
    layout,
    tile: (options) => layout(sources[0]?.id ?? '', BOARDS[0], options),
    next: (next) => createPreview(next, files),
  };
}

function masked({ width, height }: Screen, nodes: readonly SceneNode[]): SceneNode {
  const box = { x: 0, y: 0, width, height };
  return {
    kind: 'clip',
    box,
    radius: { size: width },
    isRim: true,
    children: [{ kind: 'rect', box, fill: { color: BLACK } }, ...nodes],
  };
}

function viewSourcesOf(files: ThemeFiles): ViewSource[] {
  const gallery = GALLERY_PAGES.map((page): ViewSource => ({
    id: page.id,
    label: page.label,
    kind: 'Gallery',
    isSpecimen: page.isSpecimen,
    roles: [],
    document: (theme, screen) => galleryDocument(page, theme, screen.isRound === true),
    layers: ({ screens }) => [...screens.values()],
  }));
  const taken = new Set<string>();
  // An id becomes a file's name.
  return [...gallery, ...documentsIn(files).flatMap((root) => viewSourcesIn(files, root))].map((source) => {
    const stem = source.id.replace(/[^\w-]/g, '_');
    let id = stem;
    for (let number = 2; taken.has(id.toLowerCase()); number++) id = `${stem}-${number}`;
    taken.add(id.toLowerCase());
    return { ...source, id };
  });
}

function viewSourcesIn(files: ThemeFiles, root: string): ViewSource[] {
  // A variant may bring a screen of its own.
  const documents = BOARDS.map((board) => documentOf(files, root, environmentOf(board)));
  const idsOf = (list: 'screens' | 'looseTemplates'): string[] => [
    ...new Set(documents.flatMap((document) => [...document[list].keys()])),
  ];
  const samplesFor = (document: ViewDocument, options: LayoutOptions): Samples | undefined =>
    previewOptions(options).bare
      ? undefined
      : Samples.of(document, translationsOf(files, root, options.language ?? 'en'));
  const shared = { roles: [], document: ({ environment }: Theme) => documentOf(files, root, environment) };
  const name = documentName(root);
  return [
    ...idsOf('screens').map((id): ViewSource => ({
      ...shared,
      id,
      label: id,
      kind: name,
      layers: (document, cascade, options) => layersFor(document, id, cascade, samplesFor(document, options)),
    })),
    ...idsOf('looseTemplates').map((id): ViewSource => ({
      ...shared,
      id: `template-${id}`,
      label: id,
      kind: `${name} template`,
      layers: (document, _cascade, options) => templateScreen(document, id, samplesFor(document, options)),
    })),
  ];
}
