import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import { CODE_FONTS, SCENE_FONTS, type BundledFont } from '../../shared/scene/fonts.ts';

const packageFolder = (name: string): string =>
  dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

/** TrueType files come from Expo's packages, and web fonts from Fontsource's. */
function originOf({ family, file }: BundledFont): { font: string; licence: string } {
  const name = family.toLowerCase().replace(' ', '-');
  if (file.endsWith('.woff2')) {
    const folder = packageFolder(`@fontsource/${name}`);
    return { font: join(folder, 'files', file), licence: join(folder, 'LICENSE') };
  }
  const folder = packageFolder(`@expo-google-fonts/${name}`);
  return { font: join(folder, file.split(/[_.]/)[1] ?? '', file), licence: join(folder, 'LICENSE_FONT') };
}

/** Copies the bundled fonts and their licences under fixed names, where the command line finds them too. */
export function fonts(): Plugin {
  return {
    name: 'fonts',
    applyToEnvironment: ({ name }) => name === 'client',
    async generateBundle() {
      const copies = new Map<string, string>();
      for (const bundled of [...SCENE_FONTS, ...CODE_FONTS]) {
        const { font, licence } = originOf(bundled);
        copies.set(bundled.file, font).set(`${bundled.family.replace(' ', '')}-LICENSE.txt`, licence);
      }
      for (const [name, path] of copies)
        this.emitFile({ type: 'asset', fileName: `fonts/${name}`, source: await readFile(path) });
    },
  };
}
