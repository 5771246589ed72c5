// New blocks. Each shows something at once, in the theme's own colours and fonts, so that it can be seen and clicked.
import { toOklch } from '../../../../color/oklch';
import { fragmentOf } from '../../../../document/json-fragment';
import type { JsonObject } from '../../../../document/json-value';
import { EditBuilder } from '../../../../editing/edit-builder';
import type { Size } from '../../../../scene/box';
import type { Arranged, Destination, NewBlock } from '../../../contract/arranging';
import { renderTypeOf } from '../../data/roots';
import { parseColor } from '../../language/color';
import type { Setting } from '../../project/declaration';
import { fontReference, imageReference } from '../../project/lookup';
import { variablesFor } from '../../project/variables';
import { mainList } from '../creations';
import { land, requireNoCycle } from './landing';
import { LEAGUE_LOGO, newCall } from './new-call';
import { selecting } from './selection';
import { slotAt } from './slots';
import { levelsAt, type Stage, type Subject } from './stage';

const NAME_PATHS = ['Driver.Name', 'Team.Name', 'TrackName', 'Track.Name', 'Event.TrackName'];
const NUMBER = '{ItemIndex, Converter=NumberAdd, Parameter=1}';
/** For a theme that has none of its own. The tint shows on a light ground and on a dark one. */
const FALLBACK = { accent: '#3A7BFF', panel: '#40808080', ink: '#FFFFFF', fontSize: 32 };

interface Look {
  accent: string;
  panel: string;
  /** What a text needs beyond the theme's defaults. */
  text: JsonObject;
}

export function insert(stage: Stage, block: NewBlock, to: Destination, size?: Size): Arranged {
  const edit = new EditBuilder(stage.inputs.files);
  const slot = slotAt(stage, stage.require(to.parent), to.index);
  const { parent } = slot;
  const length = (drawn: number): number => Math.max(1, Math.round(drawn / parent.zoom));
  const sized = size && { Width: length(size.width), Height: length(size.height) };
  const marks = land(stage, edit, slot, [{ fragment: fragmentOf(written(stage, parent, block, sized)) }], to);
  requireNoCycle(edit, parent, marks);
  return selecting(edit, parent, marks);
}

function written(stage: Stage, parent: Subject, block: NewBlock, size?: JsonObject): JsonObject {
  const look = lookAt(stage, parent);
  const text = (Source: string): JsonObject => ({ BlockType: 'text', Source, ...look.text });
  const { path, shape } = mainList(renderTypeOf(stage.inputs.layout));
  const nameField = NAME_PATHS.find((field) => shape.names().includes(field.split('.')[0] ?? ''));
  const name = text(`{Item.${nameField ?? 'Name'}}`);
  const panel = {
    Spacing: 16,
    ...(size ?? { MinWidth: 120, MinHeight: 64 }),
    Background: look.panel,
    Items: [],
  };
  const row = rowHeightAt(parent);
  // A list or a table is as tall as its data makes it, and would overflow a set height.
  const width: JsonObject = size?.Width === undefined ? {} : { Width: size.Width };

  switch (block.kind) {
    case 'text':
      return { ...text('Text'), ...size };
    case 'shape': {
      const ShapeOptions = { ShapeType: 'rectangle', Fill: look.accent };
      return {
        BlockType: 'shape',
        ...(size ?? (row ? { Width: row, Height: row } : { Width: 160, Height: 96 })),
        ShapeOptions,
      };
    }
    case 'image': {
      const Source = block.path === undefined ? LEAGUE_LOGO : imageReference({ path: block.path });
      return { BlockType: 'image', Source, ...(size ?? { Height: row ?? 160 }) };
    }
    case 'row':
      return { BlockType: 'stack', Orientation: 'Horizontal', ...panel };
    case 'column':
      return { BlockType: 'stack', Orientation: 'Vertical', ...panel };
    case 'canvas':
      return {
        BlockType: 'canvas',
        ...(size ?? { Width: 400, Height: 240 }),
        Background: look.panel,
        Items: [],
      };
    case 'list': {
      const ItemStackOptions = { ItemSource: `{${path}}`, ItemTemplate: name };
      return { BlockType: 'itemstack', Orientation: 'Vertical', Spacing: 12, ...width, ItemStackOptions };
    }
    case 'table': {
      const TableOptions = {
        ItemsSource: `{${path}}`,
        ColSpacing: 24,
        RowSpacing: 12,
        HeaderTemplate: {
          BlockType: 'text',
          ...look.text,
          Foreground: look.accent,
          HorizontalAlignment: 'Left',
          MarginBottom: 12,
        },
        Columns: [
          { Header: 'No.', Template: text(NUMBER) },
          { Header: 'Name', Template: name },
        ],
      };
      return { BlockType: 'table', ...width, TableOptions };
    }
    case 'component':
      return newCall(stage, parent, block.name, `{${path}}`, size);
  }
}

/** In a table, a new picture or shape is as tall as a row, or it would stretch them all. */
function rowHeightAt(parent: Subject): number | undefined {
  const column =
    parent.entry.type === 'table' ? parent.children.find(({ entry }) => entry.type === 'column') : parent;
  const cell =
    column?.entry.type === 'column'
      ? column.children.at(-1)
      : parent.parent?.entry.type === 'column'
        ? parent
        : undefined;
  return cell?.box && cell.box.height >= 1 ? Math.round(cell.box.height) : undefined;
}

function lookAt({ inputs: { project, options } }: Stage, { entry }: Subject): Look {
  const variables = variablesFor(project, levelsAt(entry), options);
  const colors = [...variables.values()].flatMap(({ name, value }: Setting) => {
    const color =
      typeof value === 'string' && /^#?[\da-f]{6,8}$/i.test(value) ? parseColor(value) : undefined;
    return color && color.alpha > 0.3 ? { name, ...toOklch(color) } : [];
  });
  const named = (pattern: RegExp, among = colors): string | undefined => {
    const found = among.find(({ name }) => pattern.test(name));
    return found && `{${found.name}}`;
  };
  const vivid = colors.filter(({ chroma }) => chroma > 0.08);
  const [font] = project.fonts.values();
  const unlessDefault = (key: string, value: string | number | undefined): JsonObject =>
    value === undefined || variables.has(`${key}Default`.toLowerCase()) ? {} : { [key]: value };
  return {
    accent: named(/accent|primary|brand|main/i, vivid) ?? named(/./, vivid) ?? FALLBACK.accent,
    panel: named(/panel|card|surface/i) ?? FALLBACK.panel,
    text: {
      ...unlessDefault('FontName', font && fontReference(font)),
      ...unlessDefault('FontSize', FALLBACK.fontSize),
      ...unlessDefault('Foreground', named(/^(ink|text|foreground)/i) ?? FALLBACK.ink),
    },
  };
}
