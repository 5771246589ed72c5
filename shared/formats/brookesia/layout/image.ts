import { Image as ImageIcon } from 'lucide';
import { parseHex } from '../../../color/hex';
import { fade, WHITE } from '../../../color/rgba';
import { centered, type Box, type Size } from '../../../scene/box';
import { iconPaths } from '../../../scene/icon-paths';
import type { Ink, SceneNode } from '../../../scene/scene';
import type { Picture } from '../documents/document';
import { pathIn } from '../language/references';
import { camelCase } from '../language/value';
import type { StyledNode } from './styled-node';
import { numberProp, textProp, type Widget } from './widget';

/** The grey is the studio's own, so the theme does not answer for its contrast. */
const PLACEHOLDER: Ink = { color: { red: 128, green: 128, blue: 128, alpha: 1 }, isExempt: true };
const MOST_TILES = 1024;

export function pictureNamed({ context }: StyledNode, reference: unknown): Picture | undefined {
  return context.document.pictures.get(pathIn('image', reference) ?? '');
}

function pictureOf(styled: StyledNode): Picture | undefined {
  return styled.node.picture ?? pictureNamed(styled, textProp(styled, 'src'));
}

/** For a file that is absent or in LVGL's own format, and for a live surface. */
export function drawPlaceholder(box: Box, ink = PLACEHOLDER): SceneNode {
  const side = Math.min(box.width, box.height, 96) * 0.6;
  return { kind: 'icon', box: centered(box, side), paths: iconPaths(ImageIcon), ink, flipped: false };
}

/** @param amount How strongly the tint shows, from 0 to 1. */
export function drawPicture(
  styled: StyledNode,
  { path = '', icon, tile = '', source }: Picture,
  box: Box,
  tint?: Ink,
  amount = 1,
): SceneNode {
  const color = parseHex(tile, 'none');
  if (icon && color) {
    const glyph: SceneNode = {
      kind: 'icon',
      box: centered(box, box.width * 0.52),
      paths: iconPaths(icon),
      ink: { color: WHITE },
      flipped: false,
    };
    return {
      kind: 'group',
      box,
      children: [{ kind: 'rect', box, radius: { size: box.width / 5 }, fill: { color } }, glyph],
    };
  }
  if (icon) return { kind: 'icon', box, paths: iconPaths(icon), ink: tint ?? styled.textInk, flipped: false };
  const file = styled.context.inputs.file(path);
  if (file?.kind !== 'asset' || !file.picture?.size || file.picture.cutOff)
    return drawPlaceholder(box, tint ?? { ...PLACEHOLDER, color: fade(PLACEHOLDER.color, 0.9), source });
  const image: SceneNode = { kind: 'image', box, path: file.path, isStretched: true, source };
  return tint
    ? {
        kind: 'group',
        box,
        children: [image],
        tint: { ink: tint, blending: { mode: 'Normal', composition: 'SrcAtop', amount } },
      }
    : image;
}

function placesOf(align: string, { width, height }: Size, box: Box): Box[] {
  if (align === 'stretch') return [box];
  if (align === 'tile') {
    const [across, down] = [Math.ceil(box.width / width), Math.ceil(box.height / height)];
    return Array.from({ length: Math.min(MOST_TILES, across * down) }, (_, index) => ({
      x: box.x + (index % across) * width,
      y: box.y + Math.floor(index / across) * height,
      width,
      height,
    }));
  }
  const ratios = [box.width / width, box.height / height];
  const scale = align === 'contain' ? Math.min(...ratios) : align === 'cover' ? Math.max(...ratios) : 1;
  return [align === 'default' ? { ...box, width, height } : centered(box, width * scale, height * scale)];
}

export const image: Widget = {
  size(styled, room) {
    const { width = 0, height = 0 } = pictureOf(styled) ?? {};
    const scale = room.width === undefined ? (room.height ?? height) / height : room.width / width;
    return { width: Math.round(width * scale) || 0, height: Math.round(height * scale) || 0 };
  },
  draw(styled, _content, box) {
    const picture = pictureOf(styled);
    if (!picture) return [];
    const own = parseHex(textProp(styled, 'recolor'), 'none');
    const tint = own ? { color: own } : styled.ink('imageRecolor');
    const amount = own
      ? numberProp(styled, 'recolorOpacity', 255) / 255
      : styled.fraction('imageRecolorOpacity');
    const moved = {
      ...box,
      x: box.x + numberProp(styled, 'offsetX'),
      y: box.y + numberProp(styled, 'offsetY'),
    };
    const zoom = numberProp(styled, 'zoom', 256) / 256;
    const children = placesOf(camelCase(textProp(styled, 'innerAlign')) || 'center', picture, moved).map(
      (place) =>
        drawPicture(
          styled,
          picture,
          centered(place, place.width * zoom, place.height * zoom),
          amount > 0 ? tint : undefined,
          amount,
        ),
    );
    const [opacity, degrees] = [styled.fraction('imageOpacity'), numberProp(styled, 'angle')];
    return opacity === 1 && degrees === 0 ? children : [{ kind: 'group', box, children, opacity, degrees }];
  },
};
