import type { Schema } from '../../contract/schema';
import { CORNERS } from '../layout/corners';
import { BLOCK_TYPES } from '../layout/resolver';
import { ACROSS, DOWN, FONT, OPTIONS, ORIENTATION, SPACING } from './options';
import { anything, color, flag, listOf, means, named, number, object, oneOf, refer, words } from './terms';

const SIDES = ['Left', 'Top', 'Right', 'Bottom'];

function edges(name: string, where: string): Record<string, Schema> {
  return {
    [name]: means(
      'edges',
      `Pixels ${where}. One value, two (horizontal, vertical) or four (left, top, right, bottom).`,
    ),
    ...Object.fromEntries(SIDES.map((side) => [name + side, number(`Replaces that side of ${name}.`)])),
  };
}

function sizing(name: string): Record<string, Schema> {
  return {
    [name]: means('length', 'In pixels, without the padding. * fills the room; auto or 0 fits the content.'),
    [`Min${name}`]: number('In pixels.'),
    [`Max${name}`]: number('In pixels. Longer text ends in three dots.'),
    [`Stretch${name}`]: flag('Fills the room that the parent has.'),
    [`${name}Percent`]: number('A share of the parent’s room, from 0 to 100.'),
  };
}

const SETTER = {
  Property: means('key', 'The block’s key to set, such as Foreground or ImageOptions.Path.'),
  Var: words('A variable to set for the block and its children.'),
  ComponentVar: words('An argument to set on a component block.'),
  Value: anything('The new value. "null" unsets the key.'),
};

export const TRIGGER = object('Changes the block when its condition holds. The last match wins.', {
  TriggerName: words('What blocks call it.'),
  Name: words('A label for the author.'),
  Trigger: means('trigger', 'A trigger in triggers/, by its TriggerName or its /path.'),
  Condition: anything('Holds when it is true, or a number above 0.'),
  ConditionValue: anything('With this, Condition holds when both are the same text.'),
  ConditionAnd: anything('Must hold as well.'),
  ConditionAndValue: anything('What ConditionAnd must equal.'),
  ConditionOr: anything('May hold instead.'),
  ConditionOrValue: anything('What ConditionOr must equal.'),
  Setters: listOf(object('One change.', SETTER), 'Several changes.'),
  ...SETTER,
});

export const BLOCK = object('A block.', {
  BlockType: oneOf(BLOCK_TYPES, 'What the block is.'),
  Name: words('A label for the author.'),
  Source: anything('A text’s words, an image’s path, or the list that an itemstack or a table shows.'),
  Items: listOf(refer('block', 'A child.'), 'The children of a stack, a dock, a grid or a canvas.'),
  Component: means('component', 'The component to put here, by its ComponentName or its /path.'),
  ComponentName: means('component', 'In components/: what blocks call it.'),
  Style: means('style', 'A style, by its StyleName or its /path. The block’s own values win.'),
  StyleName: means('style', 'In styles/: what blocks call it.'),
  StyleBasedOn: means('style', 'Another style to inherit from.'),
  Triggers: listOf(refer('trigger', 'A trigger.'), 'Changes made when conditions hold.'),
  Vars: named('Variables for the block and its children.'),
  Styles: listOf(refer('block', 'A style.'), 'Styles for the block and its children.'),
  Components: listOf(refer('block', 'A component.'), 'Components for the block’s children.'),
  RenderIf: flag('False leaves the block out.'),
  RenderForce: flag('Draws the block although it is empty or switched off.'),
  Opacity: number('From 0 to 100.'),
  ...sizing('Width'),
  ...sizing('Height'),
  WidthStretch: flag('The same as StretchWidth.'),
  HorizontalAlignment: oneOf(ACROSS, 'Where it stands across its parent.'),
  VerticalAlignment: oneOf(DOWN, 'Where it stands down its parent.'),
  ...edges('Margin', 'outside the background'),
  ...edges('Padding', 'inside the background'),
  Background: color('Covers the content and the padding.'),
  BackgroundImage: means('image', 'A file under images/, or a logo from the data.'),
  DefaultBackgroundImage: means('image', 'Used when BackgroundImage is not found.'),
  BackgroundImageOpacity: number('From 0 to 100.'),
  BackgroundImageFitMode: oneOf(['Stretch', 'Cover', 'Contain', 'None'], 'Stretch by default.'),
  UseBackgroundCrop: flag('The older way to say Cover.'),
  BorderRadius: means(
    'corners',
    'Rounds the block and cuts what is in it. In pixels: one value, or four (top left, top right, bottom right, bottom left).',
  ),
  ...Object.fromEntries(
    CORNERS.map(([key, corner]) => [
      `BorderRadius${key}`,
      number(`Replaces the ${corner} corner of BorderRadius.`),
    ]),
  ),
  GridRow: number('Inside a grid, counting from 0.'),
  GridCol: number('Inside a grid, counting from 0.'),
  PositionX: number('Its left edge inside a canvas.'),
  PositionY: number('Its top edge inside a canvas.'),
  PositionZ: number('Higher is painted later.'),
  ...FONT,
  Orientation: ORIENTATION,
  Spacing: SPACING,
  ...OPTIONS,
});
