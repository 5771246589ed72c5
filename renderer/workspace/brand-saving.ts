import type { BrandDocument } from '../document/brand/brand-document';
import { ask } from '../platform/dialogs/ask';
import { applyBrand, tabOf } from './brands';
import { save } from './saving';
import type { Workspace } from './workspace';

const DONE = { publish: 'published', share: 'shared' };

/** Before a brand leaves the studio: applies the board's change and saves its members. False when the designer declines. */
export async function writeAll(
  workspace: Workspace,
  doc: BrandDocument,
  purpose: keyof typeof DONE,
): Promise<boolean> {
  // An Apply may be under way.
  await doc.reread();
  if (doc.isEdited) {
    const answer = await ask({
      title: 'Apply the change first?',
      message: `The board shows a change that is not applied yet. Only what is applied is ${DONE[purpose]}.`,
      answers: { apply: `Apply and ${purpose}` },
    });
    if (!answer) return false;
    await applyBrand(workspace, doc);
  }
  for (const tab of doc.state.members.flatMap((member) => tabOf(workspace, member) ?? []))
    if (tab.isEdited && !(await save(workspace, tab))) return false;
  return true;
}
