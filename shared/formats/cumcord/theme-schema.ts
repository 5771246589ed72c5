import type { Schema } from '../contract/schema';

/** The loader validates none of it. */
export const schema: Schema = {
  type: 'object',
  required: ['name', 'description', 'author'],
  properties: {
    name: { title: 'Name', description: 'The card’s title.', type: 'string', examples: ['My theme'] },
    description: {
      title: 'Description',
      description: 'The card’s text.',
      type: 'string',
      examples: ['A theme of my own'],
    },
    author: {
      title: 'Author',
      description: 'At the foot of the card. It may name several people.',
      type: 'string',
      examples: ['Me'],
    },
    license: { title: 'Licence', description: 'An SPDX identifier, such as MIT.', type: 'string' },
    media: {
      title: 'Screenshots',
      description: 'A whole address, or a list of them. The first is the card’s picture.',
      items: { type: 'string' },
    },
  },
};
