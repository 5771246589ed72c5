import { Replace, TextCursorInput, Trash2 } from 'lucide';
import { useMemo, type ReactElement } from 'react';
import { fileNameOf } from '../../../shared/theme/asset-names';
import type { AssetFile, ThemeFiles } from '../../../shared/theme/files';
import { extensionOf } from '../../../shared/theme/picture-info';
import { count, formatBytes } from '../../../shared/wording';
import { AssetSample } from '../../canvas/AssetSample';
import { useDocument } from '../../document/context';
import { inBackground } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { deleteAsset } from './delete';
import { FileButton } from './FileButton';
import { renameChosen } from './rename';
import { replaceAsset } from './replace';
import { usesOf, type Use } from './uses';

const MOST_USES = 100;

export function AssetDetails({ file, files }: { file: AssetFile; files: ThemeFiles }): ReactElement {
  const doc = useDocument();
  const { path, picture, bytes } = file;
  const uses = useMemo(() => usesOf(doc.design.assets, files, path), [doc, files, path]);
  const facts = [
    (picture?.type ?? extensionOf(path)).toUpperCase(),
    picture?.size && `${picture.size.width} × ${picture.size.height}`,
    formatBytes(bytes),
  ];
  const goTo = ({ source, range }: Use): void => {
    const { panel } = doc.panes.state;
    doc.selection.select({ origin: 'problems', source, range });
    // A selection turns to its control's panel, but there may be more uses to visit from this one.
    doc.panes.set({ panel });
  };

  return (
    <section className="asset-details" aria-label="Chosen file">
      <AssetSample theme={doc.handle} file={file} />
      <div>
        <b title={path}>{fileNameOf(path)}</b>
        <p className="muted">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <div className="files-actions">
        <FileButton icon={Replace} label="Replace…" onFiles={(given) => replaceAsset(doc, path, given)} />
        <Button className="small grow" title="Rename or move (F2)" onPress={() => renameChosen(doc)}>
          <Icon of={TextCursorInput} /> Rename…
        </Button>
        <IconButton
          icon={Trash2}
          label="Delete"
          onClick={() => {
            inBackground(deleteAsset(doc, path));
          }}
        />
      </div>
      <h3>{uses.length > 0 ? `Used in ${count(uses.length, 'place')}` : 'No text in the theme names it'}</h3>
      {uses.length > 0 && (
        <ul>
          {uses.slice(0, MOST_USES).map((use, index) => (
            <li key={index}>
              <button
                type="button"
                className="link"
                onClick={() => {
                  goTo(use);
                }}
              >
                {use.label}
              </button>
            </li>
          ))}
        </ul>
      )}
    </section>
  );
}
