import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { treeOf, write } from '../../e2e/support/files.ts';
import { scratchFolder } from '../../e2e/support/fixtures.ts';
import { temporaryPath } from './temporary';
import { writeAtomically, writeNewFolder } from './write';

/** The codes with which the next renames fail, as they do on Windows while a scanner has the file. */
const scanner = vi.hoisted(() => ({ codes: [] }));
vi.mock('node:fs', async (original) => {
  const real = await original();
  const renameSync = (from, to) => {
    if (scanner.codes.length > 0) throw Object.assign(new Error('held'), { code: scanner.codes.shift() });
    real.renameSync(from, to);
  };
  return { ...real, renameSync };
});
beforeEach(() => void (scanner.codes = []));

function runOn(value) {
  const own = Object.getOwnPropertyDescriptor(process, 'platform');
  Object.defineProperty(process, 'platform', { value });
  onTestFinished(() => void Object.defineProperty(process, 'platform', own));
}

test.skipIf(process.platform === 'win32')(
  'a write goes through a link, and keeps the file’s mode',
  async () => {
    const folder = scratchFolder();
    const [real, link] = [write(join(folder, 'real'), 'old'), join(folder, 'link')];
    symlinkSync('real', link);
    chmodSync(real, 0o660);
    await writeAtomically(link, 'new');
    expect([lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([true, 0o660]);
    expect([readFileSync(real, 'utf8'), readdirSync(folder)]).toEqual(['new', ['link', 'real']]);
  },
);

test('of two writes at once, the later one stays', async () => {
  const file = join(scratchFolder(), 'n'.repeat(250));
  await Promise.all([writeAtomically(file, Buffer.alloc(5_000_000)), writeAtomically(file, 'later')]);
  expect(readFileSync(file, 'utf8')).toBe('later');
});

test('on Windows a rename waits for a scanner to let go', async () => {
  const file = write(join(scratchFolder(), 'file'), 'old');
  runOn('win32');
  scanner.codes = ['EPERM', 'EACCES', 'EBUSY'];
  await writeAtomically(file, 'new');
  expect(readFileSync(file, 'utf8')).toBe('new');
});

test('elsewhere a refused rename fails at once, and leaves the old file alone', async () => {
  const folder = scratchFolder();
  const [file, before] = [write(join(folder, 'file'), 'old'), treeOf(folder)];
  runOn('linux');
  scanner.codes = ['EBUSY'];
  await expect(writeAtomically(file, 'new')).rejects.toThrow(
    `Cannot write ${file}: another program is using it.`,
  );
  expect(treeOf(folder)).toEqual(before);
});

test('a write removes what a dead process left, but not what a live one is writing', async () => {
  const folder = scratchFolder();
  const part = () => temporaryPath(folder, 'part');
  const [live, ancient] = [write(part(), ''), write(part(), '')];
  utimesSync(ancient, 0, 0);
  write(part().replace(`-${process.pid}-`, '-99999999-'), '');
  await writeAtomically(join(folder, 'file'), '');
  expect(readdirSync(folder).map((name) => join(folder, name))).toEqual([live, join(folder, 'file')]);
});

test('a new folder takes no path that leads out of it', async () => {
  const folder = scratchFolder();
  const files = ['a', '../b'].map((path) => ({ path, content: '' }));
  await expect(writeNewFolder(join(folder, 'in/new'), files)).rejects.toMatchObject({ code: 'file/outside' });
  expect(readdirSync(folder)).toEqual([]);
});
