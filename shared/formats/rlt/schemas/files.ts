import type { Schema } from '../../contract/schema';
import { RENDER_TYPES } from '../data/render-types';
import { LOGO_FOLDERS, LOGO_VARIANTS } from '../project/logotypes';
import type { Role } from '../project/place';
import { PROPERTY_TYPES } from '../project/variables';
import { BLOCK, TRIGGER } from './block';
import { anything, flag, listOf, named, number, object, oneOf, refer, words } from './terms';

export const LINK_TYPES = [
  'General',
  'ThemeRepository',
  'ThemeIssueReport',
  'ThemeDiscussion',
  'SupportAuthor',
];
export const DEFINITIONS = { block: BLOCK, trigger: TRIGGER };

const LINK = object(
  'One link.',
  {
    Url: words('Its address.'),
    Caption: words('Its text.'),
    Type: oneOf(LINK_TYPES, 'General by default.'),
    Order: number('Lower comes first.'),
  },
  ['Url'],
);

const BEHAVIOUR = object(
  'How one kind of logo is looked up.',
  {
    Category: oneOf(Object.keys(LOGO_FOLDERS), 'The kind of logo.'),
    Variant: oneOf(LOGO_VARIANTS, 'The variant that this is about.'),
    UseFallbackVariant: flag('Use the plain logo when the variant is absent. True by default.'),
    UseFallbackSource: flag('Go on to the app’s own logos. True by default.'),
    SetVariantByDefault: flag('Makes LogotypePath give this variant.'),
  },
  ['Category'],
);

const CAPTIONS = [
  'QualSegment',
  'EventPenalties',
  'EventPenaltiesWithSelection',
  'LastEventPenalties',
  'LastEventPenaltiesWithSelection',
];

const PROPERTY = object(
  'An option that the theme’s user can set.',
  {
    Name: words('The variable that it sets.'),
    PublicName: words('Its label in the app.'),
    Type: oneOf(PROPERTY_TYPES, 'The kind of value.'),
    DefaultValue: anything('Its value until the user changes it.'),
    Description: words('Help for the user.'),
    Category: words('The name of one of the Categories.'),
    MinimumValue: number('For a number.'),
    MaximumValue: number('For a number.'),
    EnumValues: listOf(words('One choice.'), 'The choices of an Enum.'),
  },
  ['Name', 'Type'],
);

/** A file of definitions holds one, or a list of them. */
const definitions = (one: Schema): Schema => ({ ...one, type: undefined, items: one });

export const MANIFEST_SCHEMA = object(
  'Describes the theme.',
  {
    ThemeId: words(
      'Letters, digits, dots and underscores; by convention author.theme. Keep it from one version to the next.',
    ),
    Name: words('Shown in the app’s list of themes.'),
    Author: words('Who made it.'),
    Description: words('A sentence or two.'),
    Version: words('Such as 1.2.0.'),
    DownloadUrl: words('The address of its latest zip.'),
    DefaultLocalizationId: words('The Id of one of its localizations.'),
    DisableUnspecifiedLocalization: flag('Removes the choice of no localization.'),
    ForceLiveriesLoading: flag('Must be true for LiveryPath to be filled.'),
    RequiredLogotypeVariants: named(
      'The variants to load, by kind of logo.',
      listOf(oneOf(LOGO_VARIANTS, 'A variant.'), 'Its variants.'),
    ),
    LogotypeBehaviours: listOf(BEHAVIOUR, 'How logos are looked up.'),
    Links: listOf(LINK, 'Shown beside the theme.'),
  },
  ['ThemeId', 'Name', 'Author'],
);

const SCHEMAS: Partial<Record<Role, Schema>> = {
  manifest: MANIFEST_SCHEMA,
  layout: object(
    'Says which picture this folder makes.',
    {
      RenderType: oneOf(
        RENDER_TYPES.map(({ name }) => name),
        'Decides which data the layers get.',
      ),
      RenderVersion: number('Orders the layouts of one type; 1 by default.'),
      RenderDataType: oneOf(
        RENDER_TYPES.flatMap(({ dataTypes }) => dataTypes),
        'Limits a statistics layout to one statistic.',
      ),
      LayoutName: words('A label.'),
      RenderCaption: words('Its entry in the app’s menu.'),
      RenderCaptions: object(
        'Menu entries for special cases.',
        Object.fromEntries(CAPTIONS.map((key) => [key, words('A menu entry.')])),
      ),
      IsShowsAsSegmentQual: flag('Offers a qualifying layout for Q1, Q2 and Q3. True by default.'),
    },
    ['RenderType'],
  ),
  layer: object(
    'One layer. They are painted in the order of their names.',
    { BlockRoot: refer('block', 'The block that holds all others.') },
    ['BlockRoot'],
  ),
  component: definitions(BLOCK),
  style: definitions(BLOCK),
  trigger: definitions(TRIGGER),
  variables: named('Variables, which expressions read as {Name}.'),
  properties: object('Options for the theme’s user.', {
    Properties: listOf(PROPERTY, 'The options.'),
    Categories: listOf(
      object('A heading.', {
        Name: words('Its text.'),
        Order: number('Lower comes first.'),
        Parent: words('The category that it lies under.'),
      }),
      'Headings for the options.',
    ),
    Presets: listOf(
      object('A set of values.', {
        Name: words('Its label.'),
        DefinedProperties: named('Values, by option.'),
      }),
      'Ready-made sets of values.',
    ),
  }),
  localization: object(
    'One language.',
    {
      Id: words('Such as en-US.'),
      Name: words('Its label in the app.'),
      Strings: named('Translations, which text reads as [Key].'),
      Vars: named('Variables that differ in this language.'),
    },
    ['Id', 'Name'],
  ),
};

export const SCHEMAS_BY_ROLE = Object.fromEntries(
  Object.entries(SCHEMAS).map(([role, schema]) => [role, { ...schema, definitions: DEFINITIONS }]),
);

export function schemaOfRole(role: Role | undefined): Schema | undefined {
  return role && SCHEMAS_BY_ROLE[role];
}
