// The theme's pictures, fonts and components, and which of them nothing uses.
import { sourceKey } from '../../../document/pointer';
import { StudioError } from '../../../errors';
import type { Scene } from '../../../scene/scene';
import { stringsOf, textFilesOf, type WrittenText } from '../../../theme/asset-names';
import type { AssetFile, ThemeFiles } from '../../../theme/files';
import { foldName } from '../../../theme/unicode-names';
import type { AssetLibrary, LibraryItem } from '../../contract/assets';
import type { LayoutOptions } from '../../contract/design';
import { VARYING } from '../check/context';
import { fits } from '../check/references';
import { lookOf } from '../editing/templates/look';
import { boxOf, settle, type Block } from '../layout/block';
import { composeAsShown } from '../own-data/compose';
import { drawBlock } from '../layout/draw';
import { fontReference, imageKey, imageReference } from '../project/lookup';
import { placeOf } from '../project/place';
import { projectOf, type Definition } from '../project/project';
import { conventionFor, pathNamedBy } from './assets';
import { spellingsOf, textOfPieces, type Piece, type Spelling } from './spellings';

/** Fields that hold a picture of the app's own, and so name none of the theme's. */
const PICTURE_FIELD = /path\b|leaguelogo|badgeimages/i;

export const library: AssetLibrary = { items, picturesIn };

function items(files: ThemeFiles): LibraryItem[] {
  const project = projectOf(files);
  const isUsed = usedAssets(files);
  const strings = textFilesOf(files)
    .filter(({ path }) => ![undefined, 'data'].includes(placeOf(path)?.role))
    .flatMap(stringsOf);
  const viewOf = (path: string): string | undefined =>
    project.layouts.find(({ folder }) => foldName(path).startsWith(foldName(folder)))?.id;
  const asset = (kind: 'picture' | 'font', file: AssetFile): LibraryItem => ({
    kind,
    name: kind === 'font' ? fontReference(file) : imageReference(file),
    source: { file: file.path, pointer: '' },
    view: viewOf(file.path),
    isUnused: !isUsed(file.path),
  });
  const isCalled = calledComponents(strings);
  const component = (definition: Definition): LibraryItem => {
    const { source } = definition.declaration;
    const path = `/${placeOf(source.file)?.name ?? ''}`;
    const name = definition.name ?? path;
    return {
      kind: 'component',
      name,
      source,
      view: viewOf(source.file),
      isUnused: !isCalled(name) && !isCalled(path),
    };
  };
  const levels = [...project.levels.values()];
  return [
    ...levels.flatMap(({ definitions }) =>
      definitions.filter(({ kind }) => kind === 'component').map(component),
    ),
    ...[...project.fonts.values()].map((file) => asset('font', file)),
    ...levels.flatMap(({ images }) => [...images.values()].map((file) => asset('picture', file))),
  ];
}

/** In doubt, a file counts as used. */
function usedAssets(files: ThemeFiles): (path: string) => boolean {
  const spellings = spellingsOf(files);
  const named = new Set(spellings.map((spelling) => pathNamedBy(files, spelling)));
  const patterns = new Map(
    spellings.filter(mayNameAFile).map(({ kind, pieces }) => {
      const pattern = imageKey(textOfPieces(pieces));
      return [`${kind} ${pattern}`, { kind, runs: pattern.split(VARYING) }];
    }),
  );
  return (path) => {
    const { role, name = '' } = placeOf(path) ?? {};
    // A name from the data holds no folder, so the pattern must spell that.
    const isInReach = (runs: string[]): boolean => !name.includes('/') || !/^(\.\w+)?$/.test(runs.join(''));
    return (
      named.has(path) ||
      conventionFor(path) !== undefined ||
      [...patterns.values()].some(({ kind, runs }) => kind === role && isInReach(runs) && fits(name, runs))
    );
  };
}

function mayNameAFile({ pieces }: Spelling): boolean {
  const text = textOfPieces(pieces);
  if (!text.includes(VARYING)) return false;
  const isWords = ({ text: run, field, writer }: Piece): boolean =>
    run.includes(VARYING) && !PICTURE_FIELD.test(field ?? writer?.text ?? 'path');
  return text.replaceAll(VARYING, '').trim() !== '' || pieces.some(isWords);
}

/** Any text may be an argument or a variable that holds a component's name, and a call may put one together. */
function calledComponents(strings: readonly WrittenText[]): (reference: string) => boolean {
  const keyOf = (text: string): string => imageKey(text).replace(/\.json$/, '');
  const isLabel = ({ source }: WrittenText): boolean =>
    (/\/name$/i.test(source.pointer) && !/\/vars\//i.test(source.pointer)) ||
    /^(\/\d+)?\/componentname$/i.test(source.pointer);
  const texts = new Set(strings.filter((each) => !isLabel(each)).map(({ text }) => keyOf(text)));
  const patterns = strings
    .filter(
      ({ source, text }) =>
        /\/component(name)?$/i.test(source.pointer) && !/^<[^{}]*>$|^\{[^.]*\}$/.test(text),
    )
    .map(({ text }) => keyOf(text).split(/[{<[].*[}>\]]/))
    .filter(({ length }) => length > 1);
  return (reference) => texts.has(keyOf(reference)) || patterns.some((runs) => fits(keyOf(reference), runs));
}

function picturesIn(files: ThemeFiles, view: string, options: LayoutOptions): Map<string, Scene> {
  const project = projectOf(files);
  const layout = project.layouts.find(({ id }) => id === view);
  const pictures = new Map<string, Scene>();
  try {
    const fill = { color: lookOf(project, options.measure).ground.color };
    const visit = (block: Block): void => {
      const key = sourceKey(block.declaration.source);
      if (block.caller && !pictures.has(key) && block.x.size * block.y.size > 0) {
        // The composition is this function's own, so its blocks may be moved.
        for (const axis of ['x', 'y'] as const) settle(block, axis, 0, block[axis].size);
        const box = boxOf(block);
        const nodes = drawBlock(block, [{ kind: 'rect', box, fill }]);
        pictures.set(key, { width: box.width, height: box.height, density: 1, nodes });
      }
      block.children.forEach(visit);
    };
    for (const { root } of layout ? composeAsShown(project, layout, options).layers : [])
      if (root) visit(root);
  } catch (error) {
    // The preview says why the view cannot be drawn.
    if (!(error instanceof StudioError)) throw error;
  }
  return pictures;
}
