import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { choiceOf, editor } from '../../../../../e2e/support/arranging.ts';
import { ROOT } from '../../../../../e2e/support/cli.ts';
import { CORPUS } from '../../../../../e2e/support/fixtures.ts';
import { loadTheme } from '../../../../../electron/workspace/theme';
import { Buffers } from '../../../../../renderer/document/buffers';
import { nodeAt } from '../../../../document/json-document';
import { isWithin } from '../../../../document/pointer';
import { StudioError } from '../../../../errors';
import { jsonOf } from '../../../../theme/files';
import { seededRandom } from '../../data/sessions';
import { design } from '../../design';

/** More rounds search further, from the same seeds on. */
const ROUNDS = Number(process.env.ARRANGING_ROUNDS ?? 1);
const STARTER = join(ROOT, 'resources/starters/rlt/chequered');
const THEMES = ['neon', 'wec-2025', 'sro', 'fia-universal', 'fia-penalty', 'stardust'];
const KINDS = ['text', 'shape', 'image', 'row', 'column', 'canvas', 'list', 'table'];

function dice(seed) {
  let throws = 0;
  const below = (limit) => Math.floor(seededRandom(seed, ++throws) * limit);
  return { below, pick: (items) => items[below(items.length)] };
}

/** Each gives its result, and the blocks whose text it may change. `keeps` says that the same block stays selected. */
function operationsOn({ ops, items, frames }, { below, pick }, step) {
  const blocks = items.filter(({ kind }) => kind !== 'layer');
  const [block, other] = [pick(blocks), pick(blocks)].map(choiceOf);
  const frame = pick(frames());
  const to = () => ({
    ...ops.destinationFor(other),
    ...(below(2) ? { index: below(3), point: { x: below(900), y: below(600) } } : {}),
  });
  const into = (run, ...more) => {
    const place = to();
    return { result: run(place), touched: more, landsIn: place.parent };
  };
  const on = (result, keeps) => ({ result, touched: [block], keeps });
  const { x, y, width, height } = frame.border;
  const box = { x: x - below(2) * 9, y, width: width + below(40), height: height + below(20) };
  const change = {
    block: frame.choice,
    ...pick([{ box }, { degrees: below(90) }, { padding: { left: below(20) } }, { gap: below(20) }]),
  };
  return {
    insert: () => into((place) => ops.insert({ kind: pick(KINDS) }, place)),
    component: () =>
      into((place) => ops.insert({ kind: 'component', name: pick(ops.components()) ?? '' }, place)),
    paste: () => into((place) => ops.paste(ops.copy([block]), place)),
    move: () => into((place) => ops.move([block], place), block),
    duplicate: () => on(ops.duplicate([block])),
    remove: () => ({ ...on(ops.remove([block])), dropsComments: true }),
    restack: () => on(ops.restack([block], pick(['front', 'forward', 'backward', 'back']))),
    reshape: () => ({ result: ops.reshape([change]), touched: [frame.choice], keeps: frame.choice }),
    wrap: () => on(ops.wrap([block], pick(['row', 'column', 'canvas']))),
    unwrap: () => ({ ...on(ops.unwrap(block)), dropsComments: true }),
    makeComponent: () => on(ops.makeComponent([block], `Part${step}`)),
    makeStyle: () => on(ops.makeStyle(block, `Look${step}`), block),
    detach: () => ({ ...on(ops.detach(block)), dropsComments: true }),
  };
}

/** Undefined where it is refused, which it must be with a reason. */
function attempt(operation) {
  try {
    return operation();
  } catch (error) {
    if (error instanceof StudioError && error.code === 'block/refused') return undefined;
    throw error;
  }
}

function written(files, { file, pointer }) {
  const { offset, length } = nodeAt(jsonOf(files.get(file)), pointer);
  return files.get(file).text.slice(offset, offset + length);
}

function commentsIn(files, paths) {
  return paths
    .flatMap((path) => (files.has(path) ? jsonOf(files.get(path)) : []))
    .flatMap(({ text, comments }) =>
      comments.map(({ offset, length }) => text.slice(offset, offset + length).replace(/\s+/g, ' ')),
    );
}

function expectSound(before, after, { result, touched, landsIn, keeps, dropsComments }, label) {
  const paths = result.edits.map(({ file }) => file);
  for (const path of paths) {
    const { text } = after.files.get(path);
    expect(jsonOf(after.files.get(path)).fault, label).toBeUndefined();
    const old = before.files.get(path)?.text ?? text;
    if (!/(?<!\r)\n/.test(old)) expect(text, label).not.toMatch(/(?<!\r)\n/);
    if (!old.includes('\r')) expect(text, label).not.toContain('\r');
  }
  if (!dropsComments)
    expect(commentsIn(after.files, paths), label).toEqual(
      expect.arrayContaining(commentsIn(before.files, paths)),
    );

  // The blocks that it was done to, their component blocks, and a lone template that has to make room.
  const lone =
    before.items.find(({ id }) => id === landsIn?.id)?.children.filter(({ index }) => index === undefined) ??
    [];
  const placesOf = ({ id }) =>
    id.split('>').map((step) => ({ file: step.split('#')[0], pointer: step.split('#')[1] ?? '' }));
  const changed = [...touched, ...lone].flatMap(placesOf);
  for (const { source } of before.items.filter((item) => paths.includes(item.source.file))) {
    const holdsChange = [...changed, landsIn?.source ?? []].flat().some((place) => isWithin(place, source));
    if (holdsChange || changed.some((place) => isWithin(source, place))) continue;
    expect(
      after.files.get(source.file).text.includes(written(before.files, source)),
      `${label}: ${source.pointer}`,
    ).toBe(true);
  }

  expect(result.selection.length, label).toBeGreaterThan(0);
  const selected = result.selection.map(({ id }) => after.items.find((item) => item.id === id));
  expect(
    selected.map((item) => item?.source),
    label,
  ).toEqual(result.selection.map(({ source }) => source));
  if (keeps) expect(selected[0].label, label).toBe(before.items.find(({ id }) => id === keeps.id).label);
}

async function runOperations(folder, seed, steps) {
  const { files } = await loadTheme(folder);
  const random = dice(seed);
  const buffers = new Buffers(files);
  let state = editor(files, random.pick(design.preview(files).views).id);
  const history = [];
  for (let step = 0; step < steps; step++) {
    const [name, operation] = random.pick(Object.entries(operationsOn(state, random, step)));
    const done = attempt(operation);
    if (!done?.result.edits.length) continue;
    buffers.edit(done.result.edits);
    const after = editor(buffers.state.files, state.view);
    expectSound(state, after, done, `seed ${seed}, step ${step}, ${name} in ${state.view}`);
    history.push(state.files);
    state = after;
  }
  expect(history.length).toBeGreaterThan(steps / 5);
  for (const earlier of history.reverse()) {
    buffers.step('undo');
    const now = buffers.state.files;
    expect(now.size).toBe(earlier.size);
    expect([...earlier.values()].filter(({ path, text }) => now.get(path).text !== text)).toEqual([]);
  }
}

const INVISIBLE = {
  'wrapping in a canvas': ({ ops, frames }, block) => {
    // Copies of a template differ in size, and a canvas keeps the places of one.
    const copies = frames().filter(({ choice }) => choice.id === block.id);
    return copies.length === 1 && copies[0].parent ? ops.wrap([block], 'canvas') : undefined;
  },
  'making a component': ({ ops }, block) => ops.makeComponent([block], 'Part'),
  'making a style': ({ ops }, block) => ops.makeStyle(block, 'Look'),
  detaching: ({ ops }, block) => ops.detach(block),
  exposing: ({ ops }, block, { pick }) => ops.expose(block, pick(ops.exposable(block))?.key ?? '', 'shown'),
  'changing only this use': ({ ops }, block) => ops.sharingOf(block)?.changeOnlyThis(),
};

async function runInvisible(folder, seed, times) {
  const { files } = await loadTheme(folder);
  const random = dice(seed);
  const state = editor(files, random.pick(design.preview(files).views).id);
  const picture = state.picture();
  const frames = state.frames();
  let count = 0;
  for (const [name, operation] of Object.entries(INVISIBLE)) {
    for (let tries = 0, done = 0; tries < 10 * times && done < times; tries++) {
      const { choice } = random.pick(frames);
      const result = attempt(() => operation(state, choice, random));
      if (!result) continue;
      const after = state.after(result);
      const label = `seed ${seed}, ${name} ${choice.id}`;
      expect.soft(after.picture() === picture, label).toBe(true);
      expect(
        after.items.map(({ id }) => id),
        label,
      ).toContain(result.selection[0].id);
      [done, count] = [done + 1, count + 1];
    }
  }
  expect(count).toBeGreaterThan(times);
}

const seeds = (count) => Array.from({ length: count * ROUNDS }, (_, index) => index + 1);

describe('the starter', { timeout: 60_000 * ROUNDS }, () => {
  test.each(seeds(3))('random operations from seed %i are sound, and undo restores the bytes', (seed) =>
    runOperations(STARTER, seed, 40),
  );
  test.each(seeds(2))('operations that only reorganise leave the picture as it is, from seed %i', (seed) =>
    runInvisible(STARTER, seed, 4),
  );
});

describe.skipIf(!CORPUS)('real themes', { timeout: 60_000 * ROUNDS }, () => {
  test.each(THEMES)('%s: random operations are sound, and undo restores the bytes', async (name) => {
    for (const seed of seeds(1)) await runOperations(join(CORPUS, 'rlt', name), seed, 20);
  });
  test.each(THEMES)('%s: operations that only reorganise leave the picture as it is', async (name) => {
    for (const seed of seeds(1)) await runInvisible(join(CORPUS, 'rlt', name), seed, 1);
  });
});
