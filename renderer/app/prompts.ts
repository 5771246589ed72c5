import { ask } from '../platform/dialogs/ask';
import type { Prompts } from '../workspace/workspace';

export const PROMPTS: Prompts = {
  askToSave: ({ name }) =>
    ask({
      title: `Save “${name}”?`,
      message: 'Your changes will be lost if you do not save them.',
      answers: { discard: 'Don’t save', save: 'Save' },
    }),
  askToApply: ({ name }) =>
    ask({
      title: `Apply the change to “${name}”?`,
      message: 'It is only previewed, and will be lost if you do not apply it.',
      answers: { discard: 'Don’t apply', apply: 'Apply' },
    }),
  settleConflicts: async (doc) => (await import('../features/history/ConflictSheet')).settleConflicts(doc),
  offerCopy: (cause) =>
    ask({
      title: 'Not saved',
      message: `${cause} Your edits are still here.`,
      answers: { copy: 'Save a copy in the studio’s folder' },
    }),
};
