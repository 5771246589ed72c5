import type { Handlers } from '../../shared/bridge/api';
import type { BRAND_REQUESTS, OpenedBrand } from '../../shared/bridge/brand-api';
import { putFirst } from '../library/recents';
import type { BrandServices, OpenBrands } from './open-brands';

/** The code for brands is loaded by the first request about one, not at start. */
export function brandHandlers(services: BrandServices): Pick<Handlers, keyof typeof BRAND_REQUESTS> {
  let loading: Promise<OpenBrands> | undefined;
  const brands = async (): Promise<OpenBrands> => {
    // No brand is read while an interrupted save of it waits to be finished.
    await services.backups.settled;
    return (loading ??= import('./open-brands').then(({ OpenBrands }) => new OpenBrands(services)));
  };
  const listed = (opened: OpenedBrand): OpenedBrand => {
    putFirst(services.settings, { path: opened.folder, name: opened.brand.name, format: '' });
    return opened;
  };
  return {
    storeBrandAsset: async (params) => (await brands()).storeAsset(params),
    createBrand: async (params) => listed(await (await brands()).create(params)),
    openBrand: async ({ path }) => listed(await (await brands()).open(path)),
    importBrand: async (params) => listed(await (await brands()).import(params)),
    findBrand: async ({ theme }) => (await brands()).find(theme),
    rereadBrand: async ({ brand }) => (await brands()).reread(brand),
    closeBrand: async ({ brand }) => (await brands()).close(brand),
    applyBrand: async (params) => (await brands()).apply(params),
    undoBrand: async ({ brand }) => (await brands()).travel(brand, 'undo'),
    redoBrand: async ({ brand }) => (await brands()).travel(brand, 'redo'),
    addBrandMember: async (params) => (await brands()).add(params),
    removeBrandMember: async (params) => (await brands()).remove(params),
    resetOverrides: async (params) => (await brands()).reset(params),
    planBrandPublish: async (params) => (await brands()).plan(params),
    publishBrand: async (params) => (await brands()).publish(params),
    async cancelBrandPublish({ brand }) {
      (await brands()).cancel(brand);
    },
  };
}
