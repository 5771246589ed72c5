// Times laying out and painting without a window, to find the heaviest layout and to see how time grows with rows.
import { createCanvas } from '@napi-rs/canvas';
import { ScenePictures } from '../../electron/packaging/scene-pictures';
import { FolderStore } from '../../electron/workspace/folder-store';
import { readTheme } from '../../electron/workspace/theme';
import { brookesia } from '../../shared/formats/brookesia';
import { design as boards } from '../../shared/formats/brookesia/design';
import { rlt } from '../../shared/formats/rlt';
import { design } from '../../shared/formats/rlt/design';
import { createMeasurer } from '../../shared/scene/measurer';
import { paintScene } from '../../shared/scene/paint';
import { indexFiles } from '../../shared/theme/files';

const RUNS = 15;
const EDITS = 200;
const SHOWN_WIDTH = 800;
const BOARD_WIDTH = 360;
const measure = createMeasurer(createCanvas(1, 1).getContext('2d'));

const loadTheme = async (folder) => readTheme(rlt, await FolderStore.open(folder));

function timesOf(work, runs = RUNS) {
  return Array.from({ length: runs }, (_, index) => {
    const started = performance.now();
    work(index);
    return performance.now() - started;
  });
}

const fastest = (work) => Math.min(...timesOf(work));

function layOut(files, view, viewing) {
  return design
    .preview(new Map(files))
    .layout(view, design.screens[0], { measure, fontScale: 1, ...viewing });
}

export async function describeTheme(folder) {
  const theme = await loadTheme(folder);
  const { files } = theme;
  const preview = design.preview(files);
  const all = [...files.values()];
  const layouts = [];
  for (const { id } of preview.views) {
    const paint = await painterFor(theme, layOut(files, id));
    layouts.push({
      view: id,
      layer: preview.blocks.outline(id).at(-1).source.file,
      time: fastest(() => paint(layOut(files, id))),
    });
  }
  return {
    folder,
    bytes: all.reduce((sum, { bytes = 0 }) => sum + bytes, 0),
    widestPicture: Math.max(
      ...all.filter(({ path }) => /^images\//i.test(path)).map(({ picture }) => picture?.size?.width ?? 0),
    ),
    layouts,
  };
}

/** A function that paints a scene of this size about as wide as the window shows it. */
async function painterFor({ store }, scene, width = SHOWN_WIDTH) {
  const zoom = width / scene.width;
  const resources = await new ScenePictures(store).resourcesFor(scene);
  const context = createCanvas(width, Math.ceil(scene.height * zoom)).getContext('2d');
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
  return fastest(() => paint(sceneOf()));
}

/** From the layer's new text to the painted picture. */
export async function timeEdits(folder, { view, layer }) {
  const theme = await loadTheme(folder);
  const file = theme.files.get(layer);
  const paint = await painterFor(theme, layOut(theme.files, view));
  return timesOf(
    (index) =>
      paint(layOut(new Map(theme.files).set(layer, { ...file, text: file.text + ' '.repeat(index) }), view)),
    EDITS,
  );
}

/** From a palette's new text to the first view painted on every board. */
export async function timeColorEdits(folder, palette) {
  const theme = await readTheme(brookesia, await FolderStore.open(folder));
  const file = theme.files.get(palette);
  let preview = boards.preview(theme.files);
  const scenes = () =>
    boards.screens.map((board) => preview.layout(preview.views[0].id, board, { measure, fontScale: 1 }));
  const painters = await Promise.all(
    scenes().map((scene) => painterFor(theme, scene, Math.min(scene.width, BOARD_WIDTH))),
  );
  return timesOf((index) => {
    const text = file.text.replace(/#\w{3}/, `#${String(index).padStart(3, '0')}`);
    preview = preview.next(new Map(theme.files).set(palette, { ...file, text }));
    scenes().forEach((scene, board) => painters[board](scene));
  }, EDITS);
}
