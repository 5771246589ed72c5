import type { Schema } from '../contract/schema';

/** The loader insists on `meta.name` and on `themes`. The rest is the proposal's, and only warned of. */
export const schema: Schema = {
  type: 'object',
  required: ['meta', 'themes'],
  properties: {
    meta: {
      type: 'object',
      description: 'About the repo.',
      required: ['name', 'description'],
      properties: {
        name: {
          title: 'Name',
          description: 'The loader shows it, and rejects a repo without one.',
          type: 'string',
          minLength: 1,
          examples: ['My themes'],
        },
        description: {
          title: 'Description',
          description: 'A line about the repo. The loader does not show it.',
          type: 'string',
          examples: ['Themes of my own'],
        },
        maintainer: {
          title: 'Maintainer',
          description: 'Who keeps the repo, as the proposal calls it.',
          type: 'string',
        },
        author: {
          title: 'Author',
          description: 'Who keeps the repo, as most repos call it.',
          type: 'string',
        },
      },
    },
    themes: {
      title: 'Themes',
      description: 'The address of each stylesheet, absolute or from the repo’s folder.',
      type: 'array',
      minItems: 1,
      items: { type: 'string' },
    },
  },
};
