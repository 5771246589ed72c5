// Times laying out and painting without a window, to find the heaviest layout and to see how time grows with rows.
import { createCanvas } from '@napi-rs/canvas';
import { ScenePictures } from '../../electron/packaging/scene-pictures';
import { FolderStore } from '../../electron/workspace/folder-store';
import { readTheme } from '../../electron/workspace/theme';
import { rlt } from '../../shared/formats/rlt';
import { design } from '../../shared/formats/rlt/design';
import { createMeasurer } from '../../shared/scene/measurer';
import { paintScene } from '../../shared/scene/paint';
import { indexFiles } from '../../shared/theme/files';

const RUNS = 15;
const SHOWN_WIDTH = 800;
const measure = createMeasurer(createCanvas(1, 1).getContext('2d'));

const loadTheme = async (folder) => readTheme(rlt, await FolderStore.open(folder));

function fastest(work) {
  const times = Array.from({ length: RUNS }, () => {
    const started = performance.now();
    work();
    return performance.now() - started;
  });
  return Math.min(...times);
}

function layOut(files, view, switches) {
  return design.preview(new Map(files)).layout(view, design.screens[0], { measure, fontScale: 1, switches });
}

export async function describeTheme(folder) {
  const { files } = await loadTheme(folder);
  const preview = design.preview(files);
  const all = [...files.values()];
  return {
    folder,
    bytes: all.reduce((sum, { bytes = 0 }) => sum + bytes, 0),
    widestPicture: Math.max(
      ...all.filter(({ path }) => /^images\//i.test(path)).map(({ picture }) => picture?.size?.width ?? 0),
    ),
    layouts: preview.views.map(({ id }) => ({
      view: id,
      layer: preview.blocks.outline(id).at(-1).source.file,
      time: fastest(() => layOut(files, id)),
    })),
  };
}

export async function timeRows(folder, view, rows) {
  const theme = await loadTheme(folder);
  const text = JSON.stringify({ Session: { Drivers: Array(rows).fill({}) } });
  const files = indexFiles([...theme.files.values(), { kind: 'text', path: 'sample_data/rows.json', text }]);
  const sceneOf = () => layOut(files, view, new Map([['data', 'rows']]));
  const { width, height } = sceneOf();
  const zoom = SHOWN_WIDTH / width;
  const resources = await new ScenePictures(theme.store).resourcesFor(sceneOf());
  const context = createCanvas(SHOWN_WIDTH, Math.ceil(height * zoom)).getContext('2d');
  return fastest(() => {
    paintScene(context, sceneOf(), resources, zoom);
    // The canvas records its calls, and draws them only when it is read.
    context.getImageData(0, 0, 1, 1);
  });
}
