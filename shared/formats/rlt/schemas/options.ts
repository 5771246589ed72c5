// The options objects of blocks.
import { BLEND_MODES, COMPOSITION_NAMES } from '../../../color/blend';
import type { Schema } from '../../contract/schema';
import { anything, color, flag, listOf, means, named, number, object, oneOf, refer, words } from './terms';

export const ACROSS = ['Left', 'Center', 'Right'];
export const DOWN = ['Top', 'Center', 'Bottom'];
export const ORIENTATION = oneOf(
  ['Horizontal', 'Vertical'],
  'Which way the children line up. Horizontal by default.',
);
export const SPACING = number('Pixels between the children.');
export const FONT = {
  FontName: means(
    'font',
    'A file in fonts/, without its extension, or a system font. By default, FontNameDefault.',
  ),
  FontSize: number('In pixels. By default, FontSizeDefault.'),
  Foreground: color('The text’s colour. By default, ForegroundDefault.'),
};

const INSIDE = {
  HorizontalAlignment: oneOf(ACROSS, 'Where it stands across its own box.'),
  VerticalAlignment: oneOf(DOWN, 'Where it stands down its own box.'),
};
const TURN = {
  Rotation: number('Degrees clockwise.'),
  RotateAroundCenter: flag('Turns it in place, without taking more room.'),
};

const sorting = (key: string, how: string): [string, Schema][] =>
  ['', '2', '3'].map((rank) => [
    key + rank,
    means('member', `A field to sort by, ${how}${rank && ', among equals'}.`),
  ]);

const COLLECTION = {
  FilterMember: means('member', 'Keeps the items in which this field equals FilterMemberValue.'),
  FilterMemberValue: anything('What FilterMember must equal.'),
  SortMember: means('member', 'A field to sort by.'),
  ...Object.fromEntries([
    ...sorting('OrderBy', 'smallest first'),
    ...sorting('OrderByDescending', 'largest first'),
  ]),
  Reverse: flag('Turns the order round.'),
  CollectionPart: words('One of several equal parts: 2/3 is the middle third.'),
  IndexStart: number('The first item shown, counting from 0.'),
  IndexEnd: number('The last item shown, counting from 0.'),
  Limit: number('Shows at most this many.'),
  TakeItemIndex: number('Shows this item only, counting from 0.'),
  TakeItemsFirst: number('Shows this many from the start.'),
  TakeItemsLast: number('Shows this many from the end.'),
};

export const COLUMN = object('One column, or with MultiColumnHeadersSource one for each of a list.', {
  Name: words('A label for the author.'),
  Header: words('Becomes the text of every text block in the header’s template.'),
  Template: refer('block', 'The cell, made for each row. Item is the row.'),
  Width: means('length', 'In pixels. Without it, the widest cell decides.'),
  IsStretchWidth: flag('Takes the width that the other columns leave.'),
  WidthStretch: flag('The same as IsStretchWidth.'),
  MarginLeft: number('Extra pixels before the column.'),
  MarginRight: number('Extra pixels after the column.'),
  RenderIf: flag('False leaves the column out.'),
  IsSeparator: flag('Gets the table’s SeparatorSpace.'),
  GroupId: number('Neighbours with the same number above 0 stand closer.'),
  MultiColumnHeadersSource: anything('A list with one item for each column, such as {Standings.Events}.'),
  MultiColumnItemsSource: anything('The row’s list with one item for each column, such as {Item.Events}.'),
  MultiColumnHeaderTemplate: refer('block', 'The header of each column. Item is the column’s item.'),
  MultiColumnLimit: number('Shows at most this many columns.'),
  MultiColumnIndexStart: number('The first column shown, counting from 0.'),
  MultiColumnIndexEnd: number('The last column shown, counting from 0.'),
});

const STROKE = object('An outline, or a line’s own look.', {
  Color: color('White by default.'),
  Thickness: number('In pixels; 1 by default.'),
  Opacity: number('From 0 to 1.'),
  DashStyle: oneOf(['solid', 'dash', 'dot', 'dashdot', 'dashdotdot'], 'A ready-made pattern.'),
  DashPattern: words('Lengths drawn and skipped, in thicknesses, such as 4,2.'),
  LineCap: oneOf(['butt', 'round', 'square'], 'The shape of its ends.'),
  LineJoin: oneOf(['miter', 'round', 'bevel'], 'The shape of its corners.'),
});

const forAxes = (make: (axis: string) => Record<string, Schema>): Record<string, Schema> => ({
  ...make('X'),
  ...make('Y'),
});

const SCALE = object('Turns data units into pixels.', {
  ...forAxes((axis) => ({
    [`${axis}Min`]: number('By default, the data’s least.'),
    [`${axis}Max`]: number('By default, the data’s greatest.'),
    [`Band${axis}`]: flag('Gives each whole number a slot, with its point in the middle.'),
  })),
  InvertY: flag('Puts the smallest value on top.'),
  Inset: number('Pixels kept free at each edge.'),
});

function colorize(description: string): Schema {
  return object(description, {
    Enabled: flag('True by default.'),
    IsEnabled: flag('The same as Enabled.'),
    Color: color('The tint.'),
    BlendPercentage: number('From 0 to 100, the default.'),
    ColorBlendingMode: oneOf(BLEND_MODES, 'Screen by default.'),
    AlphaCompositionMode: oneOf(COMPOSITION_NAMES, 'SrcAtop by default.'),
    ColorImage: means('image', 'A picture to use in place of Color.'),
    ColorImageMode: oneOf(
      ['Luminance', 'Alpha'],
      'Luminance, the default, makes it a mask. Alpha paints it on top.',
    ),
  });
}

export const OPTIONS = {
  TextOptions: object('For a text block.', {
    Text: words('The words, unless the block has a Source.'),
    ...FONT,
    FontStyle: oneOf(
      ['Regular', 'Bold', 'Italic', 'BoldItalic'],
      'Experimental in the app. A font file for each weight is safer.',
    ),
    ...INSIDE,
    TextAlignment: oneOf(['Start', 'Center', 'End'], 'How several lines align with each other.'),
    Wrap: flag('Breaks long lines. Give the block a Width or a MaxWidth.'),
    LineSpacing: number('Extra pixels between lines.'),
    ...TURN,
    ColorizeRating: object('Picks the text’s colour from a gradient.', {
      IsEnabled: flag('False by default.'),
      Level: number('From 0 to 100.'),
      GradientStops: listOf(
        object('One stop.', { Color: color('Its colour.'), Offset: number('From 0 to 100.') }),
        'The gradient.',
      ),
    }),
  }),
  ImageOptions: object('For an image block.', {
    Path: means('image', 'A file under images/, or a logo from the data, unless the block has a Source.'),
    DefaultPath: means('image', 'Used when the first is not found.'),
    ...INSIDE,
    Opacity: number('From 0 to 100.'),
    ...TURN,
  }),
  PanelOptions: object('For a stack, a dock or an itemstack.', {
    Orientation: ORIENTATION,
    Spacing: SPACING,
    HorizontalDirection: oneOf(['LeftToRight', 'RightToLeft'], 'Which side a row starts from.'),
    VerticalDirection: oneOf(['TopToBottom', 'BottomToTop'], 'Which end a column starts from.'),
  }),
  ItemStackOptions: object('Repeats a block for each item of a list.', {
    ItemSource: anything('The list, such as {Session.Drivers}.'),
    ItemTemplate: refer('block', 'Made for each item, which it reads as Item.'),
    Template: refer('block', 'The older name of ItemTemplate.'),
    ...COLLECTION,
  }),
  TableOptions: object('For a table.', {
    ItemsSource: anything('The list of rows, such as {Standings.Drivers}.'),
    Columns: listOf(COLUMN, 'From left to right.'),
    HeaderTemplate: refer('block', 'Made for each column’s header.'),
    HeaderHeight: number('In pixels.'),
    RowHeight: number('In pixels. Without it, the tallest cell decides for all rows.'),
    RowCount: number('How many rows there are.'),
    RowSpacing: number('Pixels between rows.'),
    ColSpacing: number('Pixels between columns.'),
    SeparatorSpace: number('Extra pixels at a separator column.'),
    GroupSpaceReduction: number('Pixels less between the columns of one group.'),
    ...COLLECTION,
  }),
  GridOptions: object('For a grid. Its children say GridRow and GridCol.', {
    Rows: listOf(
      object('One row.', {
        Height: number('In pixels.'),
        IsStretchHeight: flag('Takes what the others leave.'),
      }),
      'From the top.',
    ),
    Cols: listOf(
      object('One column.', {
        Width: number('In pixels.'),
        IsStretchWidth: flag('Takes what the others leave.'),
      }),
      'From the left.',
    ),
  }),
  CanvasOptions: object('Has no keys.', {}),
  ShapeOptions: object('For a shape.', {
    ShapeType: oneOf(['rectangle', 'ellipse', 'line', 'polyline'], 'A rectangle by default.'),
    Fill: color('Its colour.'),
    ...TURN,
    Stroke: STROKE,
    ...forAxes((axis) => ({
      [`${axis}1`]: number('Where a line or a bar starts: in pixels, or with a Scale in data units.'),
      [`${axis}2`]: number('Where it ends.'),
      [`Gap${axis}`]: number('Pixels trimmed, half from each side.'),
      [`Point${axis}`]: words(`The field of each point that holds ${axis}.`),
    })),
    Points: anything('A polyline’s list of points.'),
    MissingData: oneOf(['break', 'connect'], 'What the line does at a point without a value.'),
    Smoothing: oneOf(['none', 'curve'], 'How points are joined.'),
    Markers: object('A mark at each point.', {
      Shape: oneOf(['ellipse', 'rectangle'], 'An ellipse by default.'),
      Size: number('In pixels; 6 by default.'),
      Fill: color('By default, the line’s colour.'),
      Stroke: STROKE,
    }),
    Scale: SCALE,
  }),
  ComponentOptions: object('For a component block.', {
    Vars: named('Arguments. The component reads them as <name> or <{name.Field}>.'),
    ComponentName: means('component', 'The older spelling of Component.'),
  }),
  PlotPosition: object('Places a canvas’s child at a data point.', {
    ...forAxes((axis) => ({
      [axis]: number('In data units.'),
      [`Offset${axis}`]: number('Pixels added afterwards.'),
    })),
    AreaWidth: number('The plot’s width in pixels.'),
    AreaHeight: number('The plot’s height in pixels.'),
    AnchorX: oneOf(ACROSS, 'Which part of the block lies on the point.'),
    AnchorY: oneOf(DOWN, 'Which part of the block lies on the point.'),
    Scale: SCALE,
  }),
  Colorize: colorize('Tints the finished block.'),
  ColorizeBackground: colorize('Tints the block’s background only.'),
};
