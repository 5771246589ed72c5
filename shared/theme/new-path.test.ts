import { expect, test } from 'vitest';
import { filesOf } from '../../e2e/support/files.ts';
import { inKnownFolders, portablePath, requireFreePath } from './new-path';

const files = filesOf({ 'images/Logo.png': '', 'images/caf\u00e9.png': '', 'old.png/a.png': '' });

test.each([
  ['../a.png', 'leads out'],
  ['images\\..\\..\\a.png', 'leads out'],
  ['/a.png', 'leads out'],
  ['C:\\a.png', 'leads out'],
  ['a?.png', 'allows no "?"'],
  ['images./a.png', 'ends in a dot'],
  ['images/Aux.png', 'for a device'],
  ['.git/a.png', 'hidden'],
  ['node_modules/a.png', 'does not read'],
  [`${'é'.repeat(126)}.png`, '255 bytes'],
])('the path %s is refused', (typed, cause) => expect(() => portablePath(typed)).toThrow(cause));

test('a typed path is tidied, and takes the spelling of folders that exist', () => {
  expect(portablePath(' ./images\\new//a b.png ')).toBe('images/new/a b.png');
  expect(inKnownFolders(files, 'IMAGES/New/A.png')).toBe('images/New/A.png');
});

test.each([
  ['images/Logo.png', 'There is a file images/Logo.png'],
  ['images/logo.PNG', 'only in letter case'],
  ['Images/other.png', 'Images differs from images'],
  ['images/cafe\u0301.png', 'how an accent is stored'],
  ['old.png', 'There is a folder old.png'],
  ['images/Logo.png/a.png', 'There is a file images/Logo.png'],
])('%s clashes', (path, cause) => expect(() => requireFreePath(files, files, path)).toThrow(cause));

test('a deleted file’s own path is free at once, and its twin’s after a save', () => {
  const none = filesOf({});
  expect(() => requireFreePath(none, files, 'images/Logo.png')).not.toThrow();
  expect(() => requireFreePath(none, files, 'images/logo.png')).toThrow('until you save');
  expect(() => requireFreePath(none, none, 'images/logo.png')).not.toThrow();
});
