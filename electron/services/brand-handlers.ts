import type { Handlers } from '../../shared/bridge/api';
import { BRAND_REQUESTS } from '../../shared/bridge/brand-api';
import { StudioError } from '../../shared/errors';

type BrandHandlers = Pick<Handlers, keyof typeof BRAND_REQUESTS>;

export function brandHandlers(): BrandHandlers {
  const refuse = (): never => {
    throw new StudioError('brand/unavailable', 'Brands cannot be opened yet.');
  };
  return Object.fromEntries(
    Object.keys(BRAND_REQUESTS).map((name) => [name, refuse]),
  ) as unknown as BrandHandlers;
}
