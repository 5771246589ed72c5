import { createCanvas, loadImage } from '@napi-rs/canvas';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { clippedControls, seriousFindings } from '../support/accessibility.ts';
import { runCli } from '../support/cli.ts';
import { write } from '../support/files.ts';
import { expect, test } from '../support/studio.ts';

/** Bands of colour from side to side, as a PNG. */
function bands(width, height, colors) {
  const canvas = createCanvas(width, height);
  colors.forEach((fillStyle, index) =>
    Object.assign(canvas.getContext('2d'), { fillStyle }).fillRect(
      (index * width) / colors.length,
      0,
      width,
      height,
    ),
  );
  return canvas.encodeSync('png');
}

async function pixelAt(url, across, down) {
  const image = await loadImage(Buffer.from(await (await fetch(url)).arrayBuffer()));
  const context = createCanvas(1, 1).getContext('2d');
  context.drawImage(image, -Math.round(image.width * across), -Math.round(image.height * down));
  return [...context.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
}

test('a bright photo and a wide logo become a legible, published theme', async ({ studio, theme }) => {
  test.slow();
  const { page, dialog, problems } = studio;
  const logo = bands(1200, 200, ['#FF0000', '#FFFFFF', '#0000FF']);
  const apply = async () => {
    expect([await seriousFindings(page, '.editor-host'), await clippedControls(page)]).toEqual([[], []]);
    await studio.button('Apply').click();
    await expect(dialog).toBeHidden();
  };

  await test.step('the photo is framed by pointer and by key, and dimmed until its text reads', async () => {
    await studio.drop(
      studio.button('Replace Home'),
      'beach.png',
      'image/png',
      bands(3000, 2000, ['#FFFFFF', '#00FF00']),
    );
    const stage = dialog.getByRole('group', { name: /^Framing/ });
    const green = () => studio.pixelsOf('#00FF00', 'The wallpaper');
    await expect.poll(green).toBeGreaterThan(1000);
    await dialog.getByRole('slider', { name: 'Zoom' }).fill('250');
    await studio.drag(stage, [0.1, 0.5], [0.9, 0.5]);
    await expect.poll(green).toBe(0);
    await stage.focus();
    for (let count = 0; count < 30; count++) await studio.press('ArrowLeft');
    await expect.poll(green).toBeGreaterThan(100);
    await dialog.getByRole('button', { name: /^Dim to/ }).click({ timeout: 60_000 });
    await expect(dialog).toContainText('All text on it is legible', { timeout: 60_000 });
    await apply();
    await studio.button('Undo').click();
    await expect(studio.heading).toContainText('saved');
    await studio.button('Redo').click();
  });

  await test.step('the logo goes whole into the icon, and from there onto the cover', async () => {
    await studio.tab('Listing');
    await studio.drop(studio.button('Replace Icon'), 'logo.png', 'image/png', logo);
    await dialog.getByLabel('Background').selectOption('Black');
    await apply();
    await studio.button('Compose Cover').click();
    await studio.button('poster').click();
    await apply();
    await studio.button('Add a screen').click();
    await page.getByRole('menuitem', { name: 'TV' }).click();
    await expect(studio.controls).toContainText('tv.jpg');
  });

  await studio.button('Publish').click();
  await expect(dialog.getByRole('heading')).toHaveText('Published');
  const { origin } = new URL(
    await dialog
      .getByText(/bundle\.tar\.gz$/)
      .first()
      .textContent(),
  );
  const [row] = (await (await fetch(`${origin}/api/v1/themes`)).json()).themes;
  expect([
    await pixelAt(row.icon, 0.14, 0.5),
    await pixelAt(row.icon, 0.86, 0.5),
    await pixelAt(row.icon, 0.5, 0.2),
  ]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
    [0, 0, 0],
  ]);
  expect((await pixelAt(row.coverImage, 0.3, 0.375))[0]).toBeGreaterThan(240);
  const [left, right] = [
    await pixelAt(row.spec.wallpaper.home, 0.5, 0.5),
    await pixelAt(row.spec.wallpaper.home, 0.98, 0.5),
  ];
  expect([left[0] > 40 && left[0] < 90, right[0] < 20, right[1] > 40]).toEqual([true, true, true]);
  expect(readdirSync(join(theme.folder, '.theme-studio/originals'))).toHaveLength(2);
  expect((await runCli(['audit', theme.folder])).code).toBe(0);
  await expect(problems).not.toContainText('hard to read');
});

test('a starter’s wallpaper follows its twin, on screen and in the folder', async ({ studio, theme }) => {
  await studio.button('Palette').click();
  await studio.page.getByRole('menu').getByText('twin').click();
  await expect(studio.line('"brightness"')).toContainText('light');
  await studio.press('Mod+s');
  await expect(studio.heading).toContainText('saved');
  const { background } = theme.json().spec.colors;
  expect(readFileSync(join(theme.folder, 'wallpapers/home.svg'), 'utf8')).toContain(`fill="${background}"`);
  await studio.button('Undo').click();
  await expect(studio.line('"brightness"')).toContainText('dark');
  await expect.poll(() => studio.pixelsOf(background)).toBe(0);
});

test('Problems dims a wallpaper, bakes an SVG, and takes a reason for a finding', async ({
  launch,
  theme,
}) => {
  test.slow();
  const classed =
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"><style>.a{fill:red}</style><rect class="a" width="9" height="9"/></svg>';
  write(join(theme.folder, 'icon.svg'), classed);
  write(
    join(theme.folder, 'wallpapers/home.svg'),
    classed.replace(/<style>.*<\/style>/, '').replace('class="a"', 'fill="#555"'),
  );
  write(theme.file, theme.text().replace('#4773D3', '#6C9BFF'));
  const studio = await launch(theme.folder);
  const { dialog, problems } = studio;
  const about = (text) => problems.getByRole('listitem').filter({ hasText: text });

  await studio.button('Bake it into a PNG').click();
  await expect(studio.line('"icon"')).toContainText('icon.png');
  await expect(about('Small text')).toContainText(/Home/, { timeout: 60_000 });
  await expect(about('Small text')).not.toContainText(/line \d/);
  await about('Small text').getByRole('button', { name: 'Show a fix…' }).click();
  await expect(dialog.getByRole('heading')).toHaveText('Dim the wallpaper?', { timeout: 60_000 });
  await studio.button('Apply').click();
  await expect(about('Small text')).toHaveCount(0, { timeout: 60_000 });

  await about('always writes white').getByRole('button', { name: 'Accept…' }).click();
  await dialog.getByLabel('Reason').fill('The client’s blue');
  await studio.press('Enter');
  await expect(problems).toContainText('Accepted: The client’s blue', { timeout: 60_000 });
  await studio.press('Mod+s');
  await expect(studio.heading).toContainText('saved');
  expect((await runCli(['audit', theme.folder])).code).toBe(0);
});
