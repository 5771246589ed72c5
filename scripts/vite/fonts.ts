import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { CODE_FONTS, SCENE_FONTS } from '../../shared/scene/fonts.ts';

const packageFolder = (family: string): string =>
  dirname(
    createRequire(import.meta.url).resolve(
      `@expo-google-fonts/${family.toLowerCase().replace(' ', '-')}/package.json`,
    ),
  );

/** Copies the bundled fonts and their licences under fixed names, where the command line finds them too. */
export function fonts(): Plugin {
  return {
    name: 'fonts',
    applyToEnvironment: ({ name }) => name === 'client',
    async generateBundle() {
      const copies = new Map<string, string>();
      for (const { family, file } of [...SCENE_FONTS, ...CODE_FONTS]) {
        const [stem = '', cut = ''] = file.split(/[_.]/);
        copies.set(file, join(packageFolder(family), cut, file));
        copies.set(`${stem}-LICENSE.txt`, join(packageFolder(family), 'LICENSE_FONT'));
      }
      for (const [name, path] of copies)
        this.emitFile({ type: 'asset', fileName: `fonts/${name}`, source: await readFile(path) });
    },
  };
}
