import { FolderOpen, Plus } from 'lucide';
import { useMemo, type ReactElement } from 'react';
import { folderOf } from '../../../shared/theme/asset-names';
import { isHidden, isPictureOrFont } from '../../../shared/theme/file-kinds';
import type { ThemeFiles } from '../../../shared/theme/files';
import { portablePath } from '../../../shared/theme/new-path';
import { useDocument } from '../../document/context';
import { commandProps } from '../../platform/commands';
import { fillIn } from '../../platform/dialogs/fill-in';
import { inBackground } from '../../platform/notices/notices';
import { IconButton } from '../../platform/ui/IconButton';
import { Select } from '../../platform/ui/Select';
import { addAssets } from './add';
import { FileButton } from './FileButton';

/** No folder's path starts with a slash. */
const [USUAL, ANOTHER] = ['/usual', '/another'];

interface AddBarProps {
  files: ThemeFiles;
  /** Where new files go. Without it, where the format keeps each kind. */
  folder: string | undefined;
  onFolder: (folder: string | undefined) => void;
}

export function AddBar({ files, folder, onFolder }: AddBarProps): ReactElement {
  const doc = useDocument();
  const folders = useMemo(() => {
    const assets = [...files.keys()].filter((path) => isPictureOrFont(path) && !isHidden(path));
    return [...new Set([...assets.map((path) => folderOf(path).slice(0, -1)), folder ?? ''])].sort();
  }, [files, folder]);
  const askForFolder = async (): Promise<void> => {
    const named = await fillIn({
      title: 'Add to another folder',
      action: 'Choose',
      fields: [{ label: 'Folder', initial: '', placeholder: 'images/logos' }],
      note: 'A path inside the theme. A new folder is made when you save.',
      make: ([typed = '']) => portablePath(typed),
    });
    if (named !== undefined) onFolder(named);
  };

  return (
    <div className="files-bar">
      <div className="files-actions">
        <FileButton
          icon={Plus}
          label="Add pictures or fonts…"
          takesSeveral
          onFiles={(...given) => addAssets(doc, given, folder)}
        />
        <IconButton icon={FolderOpen} label="Show the folder" {...commandProps('reveal')} />
      </div>
      <Select
        label="Folder for new files"
        value={folder ?? USUAL}
        options={[
          { id: USUAL, label: 'Into the usual folder' },
          ...folders.map((id) => ({ id, label: id === '' ? 'Into the top folder' : `Into ${id}/` })),
          { id: ANOTHER, label: 'Into another folder…' },
        ]}
        onChange={(id) => {
          if (id === ANOTHER) inBackground(askForFolder());
          else onFolder(id === USUAL ? undefined : id);
        }}
      />
    </div>
  );
}
