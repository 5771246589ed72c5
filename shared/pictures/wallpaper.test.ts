import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BLACK, WHITE } from '../color/rgba';
import { iconScene } from './icon';
import { MOST_PADDING, MOST_ZOOM, PLAIN_ICON } from './recipe';
import { panned, photoBox } from './wallpaper';

const SIZE = { width: 2560, height: 1440 };
const side = fc.integer({ min: 1, max: 12_000 });
const between = (min, max) => fc.double({ min, max, noNaN: true });
const photos = fc.record({
  width: side,
  height: side,
  x: between(0, 1),
  y: between(0, 1),
  zoom: between(1, MOST_ZOOM),
});

test('a photo covers the wallpaper undistorted, however it is zoomed and panned', () => {
  fc.assert(
    fc.property(photos, between(-9000, 9000), between(-9000, 9000), (photo, across, down) => {
      const { x, y, width, height } = photoBox(panned(photo, SIZE, across, down), SIZE);
      expect(Math.max(x, y, SIZE.width - x - width, SIZE.height - y - height)).toBeLessThan(1e-6);
      expect(width / height / (photo.width / photo.height)).toBeCloseTo(1);
    }),
  );
});

test('a photo follows the pointer, and comes back at once from its edge', () => {
  const photo = { width: 4000, height: 3000, x: 0.5, y: 0.5, zoom: 2 };
  expect(photoBox(panned(photo, SIZE, 100, -40), SIZE)).toMatchObject({
    x: expect.closeTo(-1180),
    y: expect.closeTo(-1240),
  });
  expect(photoBox(panned(panned(photo, SIZE, 9000, 0), SIZE, -10, 0), SIZE).x).toBeCloseTo(-10);
});

test('an icon shows all of a logo of any shape, inside its padding', () => {
  const colors = { background: BLACK, surfaceHigh: BLACK, accent: WHITE, secondary: WHITE };
  fc.assert(
    fc.property(side, side, between(0, MOST_PADDING), (width, height, padding) => {
      const recipe = { ...PLAIN_ICON, padding, logo: { path: 'logo.png', width, height } };
      const { box } = iconScene(recipe, { width: 256, height: 256 }, colors).nodes.at(-1);
      expect(Math.min(box.x, box.y)).toBeCloseTo(256 * padding);
      expect(box.width / box.height / (width / height)).toBeCloseTo(1);
    }),
  );
});
