import { stringAt, valueAt, type JsonValue } from '../../document/json-value';
import type { Pointer } from '../../document/pointer';
import { closestWord } from '../../spelling';
import type { QuickFix } from '../../theme/diagnostic';
import { lookUp, type AssetFile, type ThemeFiles } from '../../theme/files';
import { pictureTypeOfName } from '../../theme/picture-info';
import { describeSlotSize, hasSlotSize, type PictureSlot } from '../../theme/picture-slot';
import type { Finding } from '../../theme/report';
import { storedPath } from '../../theme/unicode-names';
import { count, formatBytes, listOf } from '../../wording';
import { replaceWith } from '../contract/schema-findings';
import { svgFindings } from './check-svg';
import { bundledFontPaths, CAR_FONTS } from './fonts';
import { assetUses, type AssetUse } from './slots';
import { MAX_SCREENSHOTS } from './tokens';

interface Fault {
  code: string;
  message: string;
  fixes?: QuickFix[];
}

/** @param refused The places that the schema has already refused, which need no second error. */
export function assetFindings(
  manifest: JsonValue,
  files: ThemeFiles,
  refused: ReadonlySet<Pointer>,
): Finding[] {
  const isSurplus = (pointer: Pointer): boolean =>
    Number(pointer.split('/screenshots/')[1]) >= MAX_SCREENSHOTS;
  const pictures = assetUses(manifest)
    .filter(({ pointer }) => !refused.has(pointer) && !isSurplus(pointer))
    .flatMap((use) => [
      ...faultsOf(use, files).map((fault): Finding => ({
        severity: 'error',
        pointer: use.pointer,
        ...fault,
      })),
      ...svgFindings(use, files),
    ]);
  return [...pictures, ...fontFindings(manifest, files)];
}

function faultsOf({ pointer, reference, path, slot }: AssetUse, files: ThemeFiles): Fault[] {
  if (path === undefined) {
    const slashed = reference.replaceAll('\\', '/');
    const message = `${reference} cannot be a name in a bundle. Separate folders with "/", never a backslash.`;
    return [
      { code: 'asset/path', message, fixes: slashed === reference ? [] : [replaceWith(pointer, slashed)] },
    ];
  }
  const file = lookUp(files, storedPath(files, path));
  if (file?.kind === 'asset') return contentFaults(file, slot);
  if (file?.kind === 'blocked') return [{ code: 'asset/blocked', message: `${file.path} ${file.reason}.` }];

  const similar = similarFile(path, slot, files);
  const advice = similar === undefined ? '' : ` Did you mean ${similar}?`;
  const fixes = similar === undefined ? [] : [replaceWith(pointer, `./${similar}`)];
  return [
    {
      code: 'asset/missing',
      message: `The theme has no file ${path} for its ${slot.label}.${advice}`,
      fixes,
    },
  ];
}

function similarFile(path: string, slot: PictureSlot, files: ThemeFiles): string | undefined {
  const usable = [...files.keys()].filter((other) =>
    slot.types.some((type) => type === pictureTypeOfName(other)),
  );
  const stem = (name: string): string => name.normalize().replace(/^.*\/|\.[^.]*$/g, '');
  return usable.find((other) => stem(other) === stem(path)) ?? closestWord(path, usable);
}

function contentFaults({ path, bytes, picture }: AssetFile, slot: PictureSlot): Fault[] {
  const faults: Fault[] = [];
  if (bytes > slot.maxBytes) {
    const excess = bytes - slot.maxBytes;
    const message = `${path} is ${formatBytes(excess)} over the ${slot.label}’s budget of ${formatBytes(slot.maxBytes)} (${count(bytes, 'byte')} in all).`;
    faults.push({ code: 'asset/too-large', message });
  }
  const named = pictureTypeOfName(path)?.toUpperCase() ?? '';
  if (!picture || picture.cutOff) {
    const fault = picture
      ? 'is cut off before its end'
      : bytes === 0
        ? 'is empty'
        : `holds no ${named} picture`;
    faults.push({ code: 'asset/unreadable', message: `${path} ${fault}. Export it again.` });
  } else if (picture.type.toUpperCase() !== named) {
    const message = `${path} is named as ${named} but holds ${picture.type.toUpperCase()}. Export it as ${named}, or correct its extension.`;
    faults.push({ code: 'asset/wrong-type', message });
  }
  if (picture?.size && !hasSlotSize(picture, slot)) {
    const { width, height } = picture.size;
    const message = `${path} is ${width} × ${height} pixels. The ${slot.label} must be ${describeSlotSize(slot)}.`;
    faults.push({ code: 'asset/dimensions', message });
  }
  return faults;
}

function fontFindings(manifest: JsonValue, files: ThemeFiles): Finding[] {
  if (valueAt(manifest, '/spec/typography/bundled') !== true) {
    const pointer = '/spec/typography/family';
    const family = stringAt(manifest, pointer);
    if (!family || CAR_FONTS.includes(family)) return [];
    const message = `The car has only ${listOf(CAR_FONTS, 'and')}, and shows Android’s own font in place of this one.`;
    return [{ severity: 'hint', code: 'font/unknown', pointer, message }];
  }
  const pointer = '/spec/typography/bundled';
  const paths = bundledFontPaths(files);
  if (paths.length === 0) {
    const message = 'The font is marked as bundled, but there is no .ttf or .otf file under fonts/.';
    return [
      { severity: 'warning', code: 'font/missing', pointer, message, fixes: [replaceWith(pointer, false)] },
    ];
  }
  return paths.flatMap((path): Finding[] => {
    const file = files.get(path);
    if (file?.kind !== 'blocked') return [];
    return [{ severity: 'error', code: 'asset/blocked', pointer, message: `${path} ${file.reason}.` }];
  });
}
