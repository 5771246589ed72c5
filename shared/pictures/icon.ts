import { BLACK, fade, WHITE, type Rgba } from '../color/rgba';
import { around, contained, inset, within, type Size } from '../scene/box';
import type { Scene, SceneNode } from '../scene/scene';
import type { PatternColors } from './patterns';
import type { IconRecipe } from './recipe';
import { imageOf } from './wallpaper';

/** Without a logo, it is two discs in the brand colours. */
export function iconScene(
  { logo, fit, padding, background }: IconRecipe,
  size: Size,
  colors: PatternColors,
): Scene {
  const box = { x: 0, y: 0, width: size.width, height: size.height };
  const room = inset(box, padding * Math.min(size.width, size.height));
  const color = { ...colors, white: WHITE, black: BLACK, none: undefined }[background];
  const disc = (fill: Rgba, place: number, share: number): SceneNode => ({
    kind: 'rect',
    box: around(within(room, place, place), room.width * share),
    radius: { size: room.width },
    fill: { color: fill },
  });
  const content = logo
    ? [imageOf(logo, fit === 'whole' ? contained(logo, room) : room)]
    : [
        disc(background === 'accent' ? colors.background : colors.accent, 0.42, 0.68),
        disc(fade(colors.secondary, 0.92), 0.68, 0.48),
      ];
  const ground: SceneNode[] = color ? [{ kind: 'rect', box, fill: { color } }] : [];
  return {
    width: size.width,
    height: size.height,
    density: 1,
    isTransparent: true,
    nodes: [...ground, ...content],
  };
}
