import type { BrandRules } from '../contract/brand';

/** A theme names no picture or font: its apps do. */
export const brand: BrandRules = { members: [{ folder: 'device', suffix: 'Device', brightness: 'dark' }] };
