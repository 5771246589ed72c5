import type { ThemeFiles } from '../../../shared/theme/files';
import type { OtherVersion } from '../../document/comparison';
import { ThemeDocument } from '../../document/theme-document';

/** It follows each save, and each change on the disk. */
export function compareWithSaved({ handle, design, buffers, pictures, comparison }: ThemeDocument): void {
  const versionOf = (files: ThemeFiles): OtherVersion => ({
    label: 'Saved',
    handle,
    files,
    preview: design.preview(files),
    pictures,
    release,
  });
  const release = buffers.subscribe(({ saved }, before) => {
    if (saved !== before.saved) comparison.set({ other: versionOf(saved) });
  });
  comparison.compareWith(versionOf(buffers.state.saved));
}
