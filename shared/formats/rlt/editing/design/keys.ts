// The keys that the design pane shows, in a designer's words.
import type { Option, OptionIcon } from '../../../contract/sheet';
import { fontReference } from '../../project/lookup';
import type { Project } from '../../project/project';
import type { Key } from './property';

export const key = (paths: string, label: string, type: Key['type'], more: Partial<Key> = {}): Key => ({
  paths: paths.split('|'),
  label,
  type,
  ...more,
});

export const named = (names: readonly string[]): Option[] => names.map((id) => ({ id, label: id }));

function toggles(paths: string, label: string, ...options: [string, string, OptionIcon][]): Key {
  return key(paths, label, 'choice', {
    options: options.map(([id, name, icon]) => ({ id, label: name, icon })),
    fallback: options[0]?.[0],
  });
}

const length = (paths: string, label: string, short = label): Key =>
  key(paths, label, 'number', { short, fallback: '0' });
const limit = (paths: string, label: string, short: string): Key =>
  key(paths, label, 'number', { short, min: 0 });

export function fontKey({ fonts }: Project): Key {
  return key('FontName|TextOptions.FontName', 'Font', 'choice', {
    options: named(Array.from(fonts.values(), fontReference)),
    byDefault: 'FontNameDefault',
  });
}

export const rotationKey = (options: string): Key => length(`${options}.Rotation`, 'Rotation', 'Rotate');

export const KEYS = {
  x: length('PositionX', 'X'),
  y: length('PositionY', 'Y'),
  gridRow: length('GridRow', 'Grid row', 'Row'),
  gridColumn: length('GridCol', 'Grid column', 'Column'),
  across: toggles(
    'HorizontalAlignment',
    'Horizontal alignment',
    ['Left', 'Align left', 'left'],
    ['Center', 'Align centre', 'center'],
    ['Right', 'Align right', 'right'],
  ),
  down: toggles(
    'VerticalAlignment',
    'Vertical alignment',
    ['Top', 'Align top', 'top'],
    ['Center', 'Align middle', 'middle'],
    ['Bottom', 'Align bottom', 'bottom'],
  ),
  width: limit('Width', 'Width', 'W'),
  height: limit('Height', 'Height', 'H'),
  minWidth: limit('MinWidth', 'Least width', 'Min W'),
  minHeight: limit('MinHeight', 'Least height', 'Min H'),
  maxWidth: limit('MaxWidth', 'Greatest width', 'Max W'),
  maxHeight: limit('MaxHeight', 'Greatest height', 'Max H'),
  direction: toggles(
    'Orientation|PanelOptions.Orientation',
    'Direction',
    ['Horizontal', 'In a row', 'across'],
    ['Vertical', 'In a column', 'down'],
  ),
  gap: length('Spacing|PanelOptions.Spacing', 'Gap'),

  text: key('Source|TextOptions.Text', 'Text', 'text'),
  fontSize: key('FontSize|TextOptions.FontSize', 'Font size', 'number', {
    short: 'Size',
    min: 1,
    byDefault: 'FontSizeDefault',
    fallback: '20',
  }),
  ink: key('Foreground|TextOptions.Foreground', 'Colour', 'color', { byDefault: 'ForegroundDefault' }),
  textAcross: toggles(
    'TextOptions.HorizontalAlignment',
    'Text across its box',
    ['Left', 'Text at the left', 'text-left'],
    ['Center', 'Text in the centre', 'text-center'],
    ['Right', 'Text at the right', 'text-right'],
  ),
  textDown: toggles(
    'TextOptions.VerticalAlignment',
    'Text down its box',
    ['Top', 'Text at the top', 'text-top'],
    ['Center', 'Text in the middle', 'text-middle'],
    ['Bottom', 'Text at the bottom', 'text-bottom'],
  ),
  wrap: key('TextOptions.Wrap', 'Wrap', 'boolean'),
  lineGap: length('TextOptions.LineSpacing', 'Line gap'),

  picture: key('Source|ImageOptions.Path', 'Picture', 'picture'),
  sparePicture: key('ImageOptions.DefaultPath', 'Fallback picture', 'picture', { short: 'Or else' }),
  shape: toggles(
    'ShapeOptions.ShapeType',
    'Shape',
    ['rectangle', 'Rectangle', 'rectangle'],
    ['ellipse', 'Ellipse', 'ellipse'],
  ),
  fill: key('ShapeOptions.Fill', 'Fill', 'color'),
  outline: key('ShapeOptions.Stroke.Color', 'Outline colour', 'color'),
  thickness: key('ShapeOptions.Stroke.Thickness', 'Thickness', 'number', { min: 0, fallback: '1' }),

  rowHeight: limit('TableOptions.RowHeight', 'Row height', 'Row H'),
  headerHeight: limit('TableOptions.HeaderHeight', 'Header height', 'Head H'),
  rowGap: length('TableOptions.RowSpacing', 'Row gap'),
  columnGap: length('TableOptions.ColSpacing', 'Column gap', 'Col gap'),
  header: key('Header', 'Header', 'text', { short: 'Header' }),
  before: length('MarginLeft', 'Margin left', 'Before'),
  after: length('MarginRight', 'Margin right', 'After'),

  background: key('Background', 'Background', 'color'),
  backgroundPicture: key('BackgroundImage', 'Background picture', 'picture', { short: 'Picture' }),
  backgroundFit: key('BackgroundImageFitMode', 'Fit', 'choice', {
    options: named(['Stretch', 'Cover', 'Contain', 'None']),
    short: 'Fit',
    fallback: 'Stretch',
  }),
  opacity: key('Opacity', 'Opacity', 'number', { min: 0, max: 100, fallback: '100' }),
  tint: key('Colorize.Color', 'Tint', 'color', { short: 'Tint' }),
  show: key('RenderIf', 'Show', 'boolean', { fallback: 'true' }),
};
