import { MB } from '../../limits';
import type { ThemeFiles } from '../../theme/files';
import type { StorePicture } from '../contract/design';
import { createPreview } from './preview';

const SIZE = { width: 1920, height: 1080 };
const SCREEN = { id: 'preview', label: 'Preview', group: '', density: 1, ...SIZE };

/** The app's theme list shows these three. They are of the first layouts of different kinds. */
export function storePictures(files: ThemeFiles): StorePicture[] {
  const preview = createPreview(files);
  const views = preview.views.filter(
    (view, index, all) => all.findIndex(({ kind }) => kind === view.kind) === index,
  );
  return views.slice(0, 3).map(({ id }, index) => {
    const stem = index === 0 ? 'preview' : `preview_${index + 1}`;
    return {
      slot: {
        label: 'preview',
        stem,
        referencePrefix: '',
        types: ['png'],
        maxBytes: 4 * MB,
        sizing: 'shrink',
        ...SIZE,
      },
      current: [...files.keys()].find((path) => path.toLowerCase().replace(/\.(png|jpe?g)$/, '') === stem),
      layout: (options) => preview.layout(id, SCREEN, options),
    };
  });
}
