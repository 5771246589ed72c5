// What the commands do while a brand's board is shown. Its code loads only then.
import type { CommandId } from '../../../shared/bridge/commands';
import type { BrandDocument } from '../../document/brand/brand-document';
import { confirmPublic, OWN_DESTINATION } from '../../features/publish/destinations';
import { publish } from '../../features/publish/publish';
import { signInToCatalog } from '../../features/publish/sign-in';
import { usePreferences } from '../../platform/preferences';
import { closeBrand } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';
import { focusNextPane } from '../panes';

const brands = (): Promise<typeof import('../../workspace/brands')> => import('../../workspace/brands');

export const BRAND_ACTIONS: Partial<
  Record<CommandId, (doc: BrandDocument, workspace: Workspace) => unknown>
> = {
  save: async (doc, workspace) => (await brands()).applyBrand(workspace, doc),
  undo: async (doc, workspace) => (await brands()).stepBrand(workspace, doc, 'undo'),
  redo: async (doc, workspace) => (await brands()).stepBrand(workspace, doc, 'redo'),
  closeTheme: (doc, workspace) => closeBrand(workspace, doc),
  async publish(doc, workspace) {
    const { publishAll } = await import('../../features/brand/publish-all');
    if (await confirmCatalogs(doc))
      await publishAll(workspace, doc, {
        signIn: signInToCatalog,
        publish: (theme) => publish(workspace, theme),
      });
  },
  share: async (doc, workspace) => (await import('../../features/review/share')).shareBrand(workspace, doc),
  nextPane: focusNextPane,
};

async function confirmCatalogs({ state }: BrandDocument): Promise<boolean> {
  const { destinations } = usePreferences.getState();
  for (const { folder } of state.members) {
    const destination = destinations?.[folder]?.current ?? OWN_DESTINATION;
    if (destination !== OWN_DESTINATION && !(await confirmPublic(destination))) return false;
  }
  return true;
}
