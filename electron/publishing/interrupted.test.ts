// Installs as processes of their own, interrupted, killed and raced.
import { appendFileSync, cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT, runCli } from '../../e2e/support/cli.ts';
import { treeOf, write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { text, writeTheme } from '../../e2e/support/rlt.ts';
import { loadFolder } from '../workspace/theme';

const home = () => ({ THEME_STUDIO_HOME: scratchFolder() });

function copyOf(folder) {
  const copy = scratchFolder();
  cpSync(folder, copy, { recursive: true });
  return copy;
}

function chatTheme(name, color) {
  const folder = join(scratchFolder(), name);
  write(join(folder, 'cumcord_theme.json'), { name, author: 'Ana', description: color });
  write(join(folder, `${name}.theme.css`), `body { color: ${color}; }`);
  return folder;
}

/** A theme, and a later state of it in which every file differs. */
const VERSIONS = {
  'a firmware project'() {
    const older = copyOf(join(ROOT, 'resources/starters/brookesia/tidepool'));
    const newer = copyOf(older);
    for (const path of readdirSync(newer, { recursive: true }).filter((each) => each.endsWith('.json')))
      appendFileSync(join(newer, path), '\n');
    return [older, newer];
  },
  'a repo': () => [chatTheme('quay', 'red'), chatTheme('quay', 'blue')],
  RLT: () => ['old', 'new'].map((words) => writeTheme(scratchFolder(), text(words))),
};

/** The folders of replaced themes have random names. */
const stateOf = (app) =>
  Object.entries(treeOf(app))
    .map(([path, held]) => `${path.replace(/\d{4}-\d\d-\d\d-\w+/, 'kept')} ${held}`)
    .sort();

async function setUp(target) {
  const [[older, newer], app] = [VERSIONS[target](), scratchFolder()];
  await runCli(['publish', older, '--to', app], home());
  const install = async (SIGNAL, nth) => {
    const [UNDER, env] = [copyOf(app), home()];
    const NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, 'e2e/support/signal-at.cjs'))}`;
    const args = ['publish', newer, '--to', UNDER];
    const run = await runCli(args, { ...env, NODE_OPTIONS, SIGNAL, NTH: String(nth), UNDER });
    return { ...run, app: UNDER, env, args };
  };
  const whole = await install('', 0);
  const changes = Number(/changes: (\d+)/.exec(whole.stderr)[1]);
  const [before, after] = [stateOf(app), stateOf(whole.app)];
  expect(after).not.toEqual(before);
  return { install, newer, changes, before, after };
}

describe.skipIf(process.platform === 'win32').each(Object.keys(VERSIONS))('an install into %s', (target) => {
  test('is seen through on Ctrl+C or SIGTERM, which then end the process', async () => {
    const { install, changes, after } = await setUp(target);
    for (const [signal, nth] of [
      ['SIGINT', 2],
      ['SIGTERM', changes],
    ]) {
      const run = await install(signal, nth);
      expect([run.signal, stateOf(run.app)]).toEqual([signal, after]);
    }
  });

  test('that is killed is all old or all new after the next command, with no litter', async () => {
    const { install, newer, changes, before, after } = await setUp(target);
    const kill = async (nth) => {
      const { signal, app, env } = await install('SIGKILL', nth);
      expect(signal).toBe('SIGKILL');
      const { stderr } = await runCli(['check', newer], env);
      const [, ending] = /An install .* was interrupted, and has been (finished|rolled back)/.exec(stderr);
      expect(stateOf(app)).toEqual(ending === 'finished' ? after : before);
      expect(readdirSync(join(env.THEME_STUDIO_HOME, 'journals'))).toEqual([]);
    };
    await Promise.all([2, changes - 1, changes].map(kill));
  });

  test('that is killed neither blocks nor litters another user’s', async () => {
    const { install, after } = await setUp(target);
    const { app, args } = await install('SIGKILL', 2);
    expect([(await runCli(args, home())).code, stateOf(app)]).toEqual([0, after]);
  });
});

test('publishes at once into one new repo lose no entry', async () => {
  const repo = join(scratchFolder(), 'repo');
  const names = ['amber', 'birch', 'cedar', 'dune', 'elm', 'fern'];
  const runs = await Promise.all(
    names.map((name) => runCli(['publish', chatTheme(name, 'red'), '--to', repo], home())),
  );
  expect(runs.map(({ code }) => code)).toEqual(names.map(() => 0));
  expect(JSON.parse(readFileSync(join(repo, 'repo.json'), 'utf8')).themes).toHaveLength(names.length);
  const { format, files } = await loadFolder(repo);
  expect(format.check(files).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(readdirSync(repo).filter((name) => name.startsWith('.'))).toEqual([]);
});
