// A brand's logo and fonts in a member: the files, and the places that name them.
import { sourceKey } from '../document/pointer';
import type { BrandPlace, PlacedAsset } from '../formats/contract/brand';
import type { FormatDesign } from '../formats/contract/design';
import { fileNameOf, stemOf } from '../theme/asset-names';
import { withEdits } from '../theme/edit';
import type { Brand, BrandAsset } from './brand';
import { readPlace, type Step } from './step';

export function stepAssets(step: Step, design: FormatDesign, brand: Brand): void {
  const places = design.brand?.places?.(step.files) ?? [];
  const needed = new Map<string, BrandAsset>();
  for (const place of places) {
    const { source, name, takes, custom } = place;
    const asset =
      takes === 'logo'
        ? brand.logo
        : (brand.fonts[takes] ?? (takes === 'heading' ? brand.fonts.body : undefined));
    const known = step.note.places[sourceKey(source)];
    if (!asset && !known) continue;
    const current = custom ? custom.read(step.files) : readPlace(step.files, source);
    const noted = known ?? { was: current, set: current };
    const placed = asset && placedFor(step, design, brand, place, asset, needed);
    const wanted = placed ? place.valueFor(placed, noted.was) : noted.was;
    const state = step.settle({
      kind: takes === 'logo' ? 'logo' : 'font',
      name,
      source,
      noted,
      current,
      wanted,
    });
    if (state === 'outdated' && custom) {
      step.flush();
      step.files = withEdits(step.files, custom.write(step.files, wanted?.toString()));
    } else if (state === 'outdated') step.write(source, wanted);
    if (!asset) step.release(source);
    else if (place.keptBecause !== undefined && wanted === noted.was && wanted !== stemOf(placed?.path ?? ''))
      step.remark(place.keptBecause);
    else if (placed && !place.isNameOnly) needed.set(placed.path, asset);
    if (placed && place.isNameOnly)
      step.remark('This target takes no font files, so the brand’s font shows only where it is installed.');
  }
  step.flush();
  for (const [path, asset] of needed) putFile(step, path, asset);
  const ours = new Set(places.map(({ source }) => sourceKey(source)));
  const overridden = step.overrides.filter(({ kind }) => kind !== 'color');
  for (const [path, { bytes }] of Object.entries(step.note.files)) {
    if (needed.has(path)) continue;
    const file = step.files.get(path);
    const isUsed = (): boolean =>
      design.assets
        .usesOf(step.files, path)
        .some((use) => !ours.has(sourceKey(use)) || overridden.some(({ key }) => key === sourceKey(use)));
    if (file?.kind === 'asset' && file.bytes === bytes) {
      if (isUsed()) continue;
      step.files = new Map([...step.files].filter(([each]) => each !== path));
    }
    Reflect.deleteProperty(step.note.files, path);
  }
}

function placedFor(
  { files, note }: Step,
  design: FormatDesign,
  { fonts }: Brand,
  { takes }: BrandPlace,
  asset: BrandAsset,
  needed: ReadonlyMap<string, BrandAsset>,
): PlacedAsset {
  const { file, family = '', letterWidth = 0 } = asset;
  const usual = design.assets.pathFor(files, fileNameOf(file.path));
  const there = files.get(usual);
  const isDesigners =
    there !== undefined && !note.files[usual] && !(there.kind === 'asset' && there.bytes === file.bytes);
  const isTaken = isDesigners || (needed.get(usual) ?? asset).file.copy !== file.copy;
  const isBorrowed = takes === 'heading' && file.copy === fonts.body?.file.copy;
  // Two weights of one family would otherwise be one font to a browser.
  const isSecondCut = takes === 'heading' && !isBorrowed && family === fonts.body?.family;
  return {
    path: isTaken ? usual.replace(/\.\w+$/, `-${file.copy.slice(0, 8)}$&`) : usual,
    family: isSecondCut ? `${family} Heading` : family,
    size: file.picture?.size,
    letterWidth,
    isBorrowed,
  };
}

function putFile(step: Step, path: string, { file }: BrandAsset): void {
  const [there, noted] = [step.files.get(path), step.note.files[path]];
  // The theme came with this very file.
  if (there && !noted) return;
  const source = { file: path, pointer: '' };
  const isReplaced = there !== undefined && !(there.kind === 'asset' && there.bytes === noted?.bytes);
  if (isReplaced && !step.options.reset?.includes(sourceKey(source))) {
    const [own, brand] = [{ text: 'Another file' }, { text: 'The brand’s file' }];
    step.overrides.push({
      key: sourceKey(source),
      kind: file.font ? 'font' : 'logo',
      name: path,
      source,
      own,
      brand,
    });
    return;
  }
  if (!there || isReplaced || noted?.copy !== file.copy)
    step.files = new Map(step.files).set(path, { ...file, path });
  step.note.files[path] = { copy: file.copy, bytes: file.bytes };
}
