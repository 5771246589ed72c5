// Real brands in scratch folders.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { colorsFromSeed } from '../../shared/brand/brand';
import { storeAsset } from '../../electron/brand/assets';
import { createBrand } from '../../electron/brand/create';
import { commandContext } from '../../electron/cli/brand-context';
import { findHome } from '../../electron/workspace/locations';
import { ROOT } from './cli.ts';

/** The formats that have no pictures to paint, and so are quick. */
export const QUICK_FORMATS = ['brookesia', 'lazysite', 'cumcord'];

export const logoOf = (color) =>
  Buffer.from(
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><path d="M1 8 4.5 1 8 8z" fill="${color}"/></svg>`,
  );

export const FONTS = {
  wide: join(ROOT, 'node_modules/@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf'),
  narrow: join(ROOT, 'resources/starters/rlt/chequered/fonts/BarlowCondensed-SemiBold.ttf'),
};

export async function brandWith(
  { assets },
  { seed, logo = undefined, body = undefined, heading = undefined },
) {
  const stored = async (kind, name, bytes) => (await storeAsset(assets, kind, name, bytes)).asset;
  const font = (path) => path && stored('font', path, readFileSync(path));
  return {
    name: 'Quay',
    colors: colorsFromSeed(seed),
    logo: logo && (await stored('logo', 'mark.svg', logoOf(logo))),
    fonts: { body: await font(body), heading: await font(heading) },
  };
}

export async function newBrand(scratch, { formats = undefined, seed = '#FFB347', ...assets } = {}) {
  const [folder, context] = [join(scratch, 'quay'), await commandContext(findHome(join(scratch, 'home')))];
  const brand = await brandWith(context, { seed, ...assets });
  return { folder, context, brand, ...(await createBrand(folder, { brand, formats }, context)) };
}
