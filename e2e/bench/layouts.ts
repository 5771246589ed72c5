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
import { fastest } from './fastest';

const SHOWN_WIDTH = 800;
const measure = createMeasurer(createCanvas(1, 1).getContext('2d'));

const loadTheme = async (folder) => readTheme(rlt, await FolderStore.open(folder));

function layOut(files, view, viewing) {
  return design
    .preview(new Map(files))
    .layout(view, design.screens[0], { measure, fontScale: 1, ...viewing });
}

/** @returns Each view with its top layer's file, and how long it takes. */
export async function timeViews(folder) {
  const theme = await loadTheme(folder);
  const { views, blocks } = design.preview(theme.files);
  const timed = [];
  for (const view of views) {
    const paint = await painterFor(theme, layOut(theme.files, view.id));
    const time = fastest(3, () => paint(layOut(theme.files, view.id)));
    timed.push({ folder, view, file: blocks.outline(view.id).at(-1).source.file, time });
  }
  return timed;
}

/** A function that paints a scene of this size about as wide as the window shows it. */
async function painterFor({ store, files }, scene) {
  const zoom = SHOWN_WIDTH / scene.width;
  const resources = await new ScenePictures(({ path }) => store.read(path)).resourcesFor(scene, files);
  const context = createCanvas(SHOWN_WIDTH, Math.ceil(scene.height * zoom)).getContext('2d');
  const paint = (each) => {
    paintScene(context, each, resources, zoom);
    // The canvas records its calls, and draws them only when it is read.
    context.getImageData(0, 0, 1, 1);
  };
  paint(scene);
  return paint;
}

export async function timeRows(folder, view, rows) {
  const theme = await loadTheme(folder);
  const text = JSON.stringify({ Session: { Drivers: Array(rows).fill({}) } });
  const files = indexFiles([...theme.files.values(), { kind: 'text', path: 'sample_data/rows.json', text }]);
  const sceneOf = () => layOut(files, view, { data: 'rows' });
  const paint = await painterFor(theme, sceneOf());
  return fastest(15, () => paint(sceneOf()));
}
