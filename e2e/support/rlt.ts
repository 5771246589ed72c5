// What the tests of league graphics build their themes from.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { rlt } from '../../shared/formats/rlt';
import { design } from '../../shared/formats/rlt/design';
import { leavesOf } from '../../shared/scene/scene';
import { memoryStore, readThemeFiles } from '../../shared/theme/store';

export const LAYER = 'layouts/main/layer1.json';

/** Every letter is half an em wide, so that sizes can be worked out by hand. */
const measure = (text, { size }) => (text.length * size) / 2;

export const text = (Source, more = {}) => ({ BlockType: 'text', Source, ...more });
export const stack = (Items, more = {}) => ({ BlockType: 'stack', Items, ...more });
export const use = (Component, Vars, more = {}) => ({
  BlockType: 'component',
  Component,
  ComponentOptions: { Vars },
  ...more,
});
export const shape = (Width, Height, more = {}) => ({
  BlockType: 'shape',
  Width,
  Height,
  ShapeOptions: { Fill: '#FF0000' },
  ...more,
});
export const each = (ItemSource, ItemTemplate, options = {}) => ({
  BlockType: 'itemstack',
  ItemStackOptions: { ItemSource, ItemTemplate, ...options },
});

/** A theme with one layout, `main`. Objects become JSON; `undefined` leaves a file out. */
export function contents(root = text('Hello'), others = {}) {
  const all = {
    'theme_description.json': { ThemeId: 'test.theme', Name: 'Test', Author: 'Tester', Version: '1.0.0' },
    'layouts/main/layout_description.json': { RenderType: 'RaceResults' },
    [LAYER]: { BlockRoot: root },
    ...others,
  };
  const bytesOf = (content) =>
    Buffer.from(
      typeof content === 'string' || content instanceof Uint8Array
        ? content
        : JSON.stringify(content, null, 2),
    );
  return new Map(
    Object.entries(all).flatMap(([path, content]) =>
      content === undefined ? [] : [[path, bytesOf(content)]],
    ),
  );
}

export function themeFiles(root, others) {
  return readThemeFiles(memoryStore(contents(root, others)), rlt.isText);
}

export function writeTheme(folder, root, others) {
  for (const [path, content] of contents(root, others)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function optionsFor(viewing = {}) {
  return { measure, fontScale: 1, ...viewing };
}

export async function drawn(root, others, viewing) {
  const scene = design
    .preview(await themeFiles(root, others))
    .layout('main', design.screens[0], optionsFor(viewing));
  const leaves = leavesOf(scene.nodes);
  const boxesOf = (kind) =>
    leaves.filter((node) => node.kind === kind).map(({ box }) => [box.x, box.y, box.width, box.height]);
  return {
    scene,
    leaves,
    size: [scene.width, scene.height],
    texts: leaves.flatMap((node) => node.text ?? []),
    rects: boxesOf('rect'),
    lines: boxesOf('text'),
    images: boxesOf('image'),
  };
}
