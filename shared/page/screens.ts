import type { Screen } from '../formats/contract/design';

function browser(id: string, label: string, width: number, height: number): Screen {
  return { id, label, width, height, density: 1, group: 'Browsers', isDefault: true };
}

export const BROWSERS: readonly Screen[] = [
  browser('desktop', 'Desktop', 1280, 800),
  browser('tablet', 'Tablet', 768, 1024),
  browser('phone', 'Phone', 390, 844),
];

export const PAGE_TIPS: readonly string[] = [
  'Click an element to list the tokens that style it. Each page scrolls by itself.',
];
