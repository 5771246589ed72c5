import type { Schema } from '../contract/schema';

const texts = (title: string, description: string): Schema => ({
  title,
  description,
  type: 'array',
  items: { type: 'string' },
});
const group = (description: string, keys: Record<string, string>): Schema => ({
  description,
  properties: Object.fromEntries(Object.entries(keys).map(([key, help]) => [key, { description: help }])),
});

/** An upload checks only `name` and `layouts`, by rules of its own. What this refuses besides is a warning. */
export const schema: Schema = {
  type: 'object',
  required: ['version', 'description', 'author'],
  properties: {
    name: {
      title: 'Name',
      description: 'Its letters, digits, _ and -, in lower case, become the theme’s folder on a site.',
    },
    version: {
      title: 'Version',
      description: 'Such as 1.0.0.',
      type: 'string',
      pattern: '^\\d+\\.\\d+\\.\\d+([-+].+)?$',
      patternErrorMessage: 'is not a version like 1.0.0.',
      examples: ['1.0.0'],
    },
    description: {
      title: 'Description',
      description: 'A line for the site’s list of themes.',
      type: 'string',
      examples: ['A theme of my own'],
    },
    author: { title: 'Author', description: 'Who made it.', type: 'string', examples: ['Me'] },
    layouts: {
      title: 'Layouts',
      description: 'The layouts that it styles. A site must have them all.',
      items: {},
    },
    tags: texts('Tags', 'Words to find it by.'),
    files: texts('Files', 'What a site downloads when the layout is remote. An upload ignores it.'),
    config: {
      description: 'Groups of tokens. Each becomes --theme-GROUP-KEY.',
      properties: {
        colours: group('CSS colours.', {
          bg: 'The page.',
          surface: 'Cards and panels.',
          'surface-2': 'A second, quieter surface.',
          text: 'Body text.',
          'text-muted': 'Captions and notes.',
          heading: 'Headings.',
          border: 'Rules and outlines.',
          accent: 'Links and buttons.',
          'accent-2': 'A second accent.',
          'on-accent': 'Text on the accent.',
        }),
        fonts: group('Whole CSS font stacks.', { body: 'Body text.', display: 'Headings.', code: 'Code.' }),
      },
    },
  },
};
