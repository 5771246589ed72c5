import { zipSync } from 'fflate';
import type { ReactElement } from 'react';
import { encodeText } from '../../shared/document/encoding';
import { isOwn } from '../../shared/theme/files';
import type { ThemeDocument } from '../document/theme-document';
import { connection } from '../platform/bridge/connection';
import { useStoreState } from '../platform/store';
import { Button } from '../platform/ui/Button';
import { useWorkspace } from '../workspace/context';
import { Banner } from './Banner';

/** In a browser: says that the host has gone, and hands the edits over as a download, which needs no host. None of its code is loaded lazily, for that would need one. */
export function ConnectionBanner(): ReactElement | null {
  const isUp = useStoreState(connection, (state) => state.isUp);
  const workspace = useWorkspace();
  const hasThemes = useStoreState(workspace, ({ documents }) => documents.length > 0);
  if (isUp) return null;
  return (
    <Banner message="The studio’s server has stopped, so nothing can be saved. Start it again to get back the edits that it had backed up.">
      {hasThemes && (
        <Button
          className="small"
          onPress={() => {
            downloadTexts(workspace.state.documents);
          }}
        >
          Download my edits
        </Button>
      )}
    </Banner>
  );
}

/** A zip with a folder for each theme, which holds its texts as they are now. */
function downloadTexts(documents: readonly ThemeDocument[]): void {
  const entries = documents.flatMap(({ folder, files }, index) => {
    const name = `${documents.length > 1 ? `${index + 1} ` : ''}${folder.replace(/^.*[\\/]/, '')}`;
    return [...files.values()].flatMap((file) =>
      file.kind === 'text' && isOwn(file.path) ? [[`${name}/${file.path}`, encodeText(file)] as const] : [],
    );
  });
  const href = URL.createObjectURL(new Blob([zipSync(Object.fromEntries(entries))]));
  Object.assign(document.createElement('a'), { href, download: 'theme-studio-edits.zip' }).click();
  URL.revokeObjectURL(href);
}
