import { FORMATS } from '../../../shared/formats/registry';
import type { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { showDialog } from '../../platform/dialogs/dialogs';
import { save } from '../../workspace/saving';
import type { Workspace } from '../../workspace/workspace';
import { NewBrandDialog, type Wish } from './NewBrandDialog';

export interface BrandStart {
  /** The brand's colour, as it was typed. */
  color?: string;
  /** An open theme, which gives its colours and becomes a member. */
  theme?: ThemeDocument;
}

/** Asks for a name, a colour, a logo and the formats, and opens the brand's board. */
export async function startBrand(workspace: Workspace, start: BrandStart = {}): Promise<void> {
  const formats = await Promise.all(FORMATS.map((entry) => entry.load()));
  // The logo is read from the asset store by a theme's handle, and any will do.
  const reader = await call('readBlankStarter', { format: FORMATS[0].id });
  const create = async ({ theme, ...wish }: Wish): Promise<boolean> => {
    const saved = theme?.isEdited ? await save(workspace, theme) : theme;
    if (theme && !saved) return false;
    await workspace.openBrand(() => call('createBrand', { ...wish, theme: saved?.handle }));
    await saved?.disk.reread();
    return true;
  };
  await showDialog((close) => (
    <NewBrandDialog
      {...start}
      themes={workspace.state.documents}
      formats={formats}
      reader={reader.handle}
      onCreate={create}
      onClose={close}
    />
  ));
}
