// Which properties act on a block, by its type and by what holds it.
import type { Property, Section } from '../../../contract/sheet';
import { CORNERS } from '../../layout/corners';
import { orientationOf } from '../../layout/panels';
import { definitionNames } from '../../project/lookup';
import { argumentNames, argumentProperty } from './arguments';
import { collectionRows } from './collection';
import { writtenHeader } from './header';
import { fontKey, key, KEYS, named, rotationKey } from './keys';
import { keyProperty, ownSlot, propertyIn, type Key } from './property';
import { cornersProperty, edgesProperty, sizeProperty } from './sizes';
import { inForce, type Subject } from './subject';

const ROTATING = new Map([
  ['text', 'TextOptions'],
  ['image', 'ImageOptions'],
  ['shape', 'ShapeOptions'],
]);

export function sectionsOf(subject: Subject): Section[] {
  const sections =
    subject.type === 'column'
      ? [columnSection(subject)]
      : [layoutSection(subject), ...ownSections(subject), ...effectSections(subject)];
  return sections
    .map((section) => ({ ...section, rows: section.rows.filter((row) => row.length > 0) }))
    .filter(({ rows }) => rows.length > 0);
}

function rowsOf(subject: Subject, ...rows: Key[][]): Property[][] {
  return rows.map((row) => row.map((each) => keyProperty(subject, each)));
}

function isSet(subject: Subject, { paths }: Key): boolean {
  return paths.some((path) => inForce(subject, path));
}

function optional(subject: Subject, label: string, ...rows: Key[][]): Section {
  const isUsed = rows.flat().some((each) => isSet(subject, each));
  return { label, rows: rowsOf(subject, ...rows), optional: isUsed ? 'used' : 'unused' };
}

function layoutSection(subject: Subject): Section {
  const { holder, placed } = subject.uses[0] ?? {};
  const isFree = holder?.type === 'canvas';
  // Along a stack, the order alone says where a block stands.
  const along = holder?.type.endsWith('stack') ? orientationOf(holder.properties) : undefined;
  const alignments = [...(along === 'x' ? [] : [KEYS.across]), ...(along === 'y' ? [] : [KEYS.down])];
  const place = isFree ? [KEYS.x, KEYS.y] : holder?.type === 'grid' ? [KEYS.gridRow, KEYS.gridColumn] : [];
  const limits = [
    [KEYS.minWidth, KEYS.minHeight],
    [...(subject.type === 'text' ? [] : [KEYS.maxWidth]), KEYS.maxHeight],
  ];
  return {
    label: 'Layout',
    rows: [
      ...rowsOf(subject, isFree || holder?.type === 'column' ? [] : alignments),
      place.map((each) => keyProperty(subject, each, placed)),
      [sizeProperty(subject, 'x'), sizeProperty(subject, 'y')],
      ...rowsOf(subject, ...limits.filter((row) => row.some((each) => isSet(subject, each)))),
      [...(isFree ? [] : [edgesProperty(subject, 'Margin')]), edgesProperty(subject, 'Padding')],
    ],
  };
}

function columnSection(subject: Subject): Section {
  const rows = rowsOf(subject, [KEYS.header], [KEYS.before, KEYS.after]);
  return { label: 'Column', rows: [...rows, [sizeProperty(subject, 'x')]] };
}

function ownSections(subject: Subject): Section[] {
  const section = (label: string, ...rows: Key[][]): Section => ({ label, rows: rowsOf(subject, ...rows) });
  const items = (): Section => ({ label: 'Data', rows: collectionRows(subject) });
  const flow = (): Section => section('Flow', [KEYS.direction, KEYS.gap]);
  switch (subject.type) {
    case 'text':
      return [textSection(subject), { label: 'Content', rows: [[wordsProperty(subject)]] }];
    case 'image':
      return [section('Content', [KEYS.picture], [KEYS.sparePicture])];
    case 'shape':
      return [
        section('Shape', [KEYS.shape], [KEYS.fill]),
        optional(subject, 'Outline', [KEYS.outline], [KEYS.thickness]),
      ];
    case 'stack':
    case 'dock':
      return [flow()];
    case 'itemstack':
      return [flow(), items()];
    case 'table':
      return [section('Table', [KEYS.rowHeight, KEYS.headerHeight], [KEYS.rowGap, KEYS.columnGap]), items()];
    case 'component':
      return componentSections(subject);
    default:
      return subject.base.settings.has('itemstackoptions.itemtemplate') ? [items()] : [];
  }
}

function wordsProperty(subject: Subject): Property {
  const { base } = subject;
  const setting = writtenHeader(base.scope);
  const words = setting
    ? propertyIn(subject, KEYS.text, ownSlot({ setting, properties: base }))
    : keyProperty(subject, KEYS.text);
  return base.scope.header ? { ...words, note: 'Each column’s header gives these words.' } : words;
}

function textSection(subject: Subject): Section {
  const { base, project } = subject;
  // Without an alignment of its own, the text takes its block's.
  const across = { ...KEYS.textAcross, fallback: base.text('horizontalalignment') ?? 'Left' };
  const down = { ...KEYS.textDown, fallback: base.text('verticalalignment') ?? 'Center' };
  const font = keyProperty(subject, fontKey(project));
  const note =
    project.fonts.size === 0 ? 'The theme has no fonts yet. Drop a font file on this text.' : font.note;
  return {
    label: 'Text',
    rows: [
      [{ ...font, note }],
      ...rowsOf(
        subject,
        [KEYS.fontSize, KEYS.maxWidth],
        [KEYS.ink],
        [across, down],
        [KEYS.wrap, ...(base.flag('textoptions.wrap') ? [KEYS.lineGap] : [])],
      ),
    ],
  };
}

function componentSections(subject: Subject): Section[] {
  const options = named(definitionNames(subject.base.scope.levels, 'component'));
  const paths = 'Component|ComponentOptions.ComponentName|ComponentName';
  const component = keyProperty(subject, key(paths, 'Component', 'choice', { options }));
  return [
    { label: 'Component', rows: [[{ ...component, reset: undefined }]] },
    {
      label: 'Arguments',
      rows: argumentNames(subject.base).map((name) => [argumentProperty(subject, name)]),
    },
  ];
}

function cornersSection(subject: Subject): Section {
  const isUsed = ['', ...CORNERS.map(([corner]) => corner)].some((corner) =>
    inForce(subject, `BorderRadius${corner}`),
  );
  return { label: 'Corners', rows: [[cornersProperty(subject)]], optional: isUsed ? 'used' : 'unused' };
}

function effectSections(subject: Subject): Section[] {
  const options = ROTATING.get(subject.type);
  const fit = isSet(subject, KEYS.backgroundPicture) ? [KEYS.backgroundFit] : [];
  return [
    optional(subject, 'Background', [KEYS.background], [KEYS.backgroundPicture], fit),
    cornersSection(subject),
    optional(subject, 'Effects', [KEYS.opacity, ...(options ? [rotationKey(options)] : [])], [KEYS.tint]),
  ];
}
