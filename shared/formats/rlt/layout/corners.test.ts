import { expect, test } from 'vitest';
import { picture } from '../../../../e2e/support/fixtures.ts';
import { drawn, shape, stack, themeFiles } from '../../../../e2e/support/rlt.ts';
import { ScenePictures } from '../../../../electron/packaging/scene-pictures';
import { rlt } from '../index';

const PNG = await picture(40, 40);

/** Whether each corner is painted, this far in, clockwise from the top left. The middle always is. */
async function paintedCorners(root, inset = 1) {
  const others = { 'images/a.png': PNG };
  const { scene } = await drawn(root, others);
  const canvas = await new ScenePictures(() => Promise.resolve(PNG)).paint(
    scene,
    await themeFiles(root, others),
  );
  const isPainted = ([x, y]) => canvas.getContext('2d').getImageData(x, y, 1, 1).data[3] > 0;
  const [right, bottom] = [scene.width - 1 - inset, scene.height - 1 - inset];
  expect(isPainted([scene.width / 2, scene.height / 2])).toBe(true);
  return [
    [inset, inset],
    [right, inset],
    [right, bottom],
    [inset, bottom],
  ]
    .map(isPainted)
    .map(Number)
    .join('');
}

test.each([
  [{}, '1111'],
  [{ BorderRadius: 12 }, '0000'],
  [{ BorderRadius: 900 }, '0000'],
  [{ BorderRadius: '12, 0, 0, 0' }, '0111'],
  [{ BorderRadius: '0,12,12,0' }, '1001'],
  [{ BorderRadius: '{12}', BorderRadiusBR: 0 }, '0010'],
  [{ BorderRadiusBL: 12 }, '1110'],
  [{ BorderRadius: -4 }, '1111'],
])('%j cuts the background and the blocks inside', async (keys, painted) => {
  expect(await paintedCorners(stack([shape(40, 40)], { Background: '#0000FF', ...keys }))).toBe(painted);
});

test('an image is rounded inside its padding too', async () => {
  const image = { BlockType: 'image', Source: 'a.png', Padding: 10 };
  expect(await paintedCorners(image, 11)).toBe('1111');
  expect(await paintedCorners({ ...image, BorderRadius: 12 }, 11)).toBe('0000');
});

test.each([
  [{ BorderRadius: 8, BorderRadiusTL: 2 }, []],
  [{ BorderRadius: '1,2,3,4' }, []],
  [{ BorderRadius: '1,2,3' }, ['schema/type']],
  [{ BorderRadiusTR: -2 }, ['size/negative']],
])('the check of %j gives %j', async (keys, codes) => {
  expect(rlt.check(await themeFiles(shape(9, 9, keys))).map(({ code }) => code)).toEqual(codes);
});
