// How views become picture files: the choices, the names and the limits, for the window and the command line.
import { StudioError } from '../errors';
import type { Screen, View } from '../formats/contract/design';
import { LIMITS } from '../limits';
import type { Size } from '../scene/box';
import type { MissingPicture } from '../scene/scene';
import { formatNumber } from '../wording';

export const FILE_TYPES = {
  png: { label: 'PNG', extension: 'png', longestSide: 32_000 },
  jpeg: { label: 'JPEG', extension: 'jpg', longestSide: 32_000 },
  webp: { label: 'WebP', extension: 'webp', longestSide: 16_383 },
} as const;
export type FileType = keyof typeof FILE_TYPES;
export const FILE_TYPE_IDS = Object.keys(FILE_TYPES) as FileType[];

export const FRAMES = {
  square: { label: 'Square', width: 1080, height: 1080 },
  portrait: { label: '4:5', width: 1080, height: 1350 },
  story: { label: 'Story', width: 1080, height: 1920 },
} as const;
export type Frame = keyof typeof FRAMES;
export const FRAME_IDS = Object.keys(FRAMES) as Frame[];

export const SCALE = { least: 0.1, most: 8 };

/** By default a PNG of the view's own size. */
export interface PictureOptions {
  type?: FileType;
  /** Multiplies the view's size, or the frame's. */
  scale?: number;
  frame?: Frame;
}

/** One picture to make. */
export interface RenderJob {
  view: View;
  screen: Screen;
}

export interface RenderedImage extends Size {
  view: string;
  file: string;
  note?: string;
  notLoaded?: string[];
  /** Where its sample data comes from, when that is not the usual. */
  dataNote?: string;
  /** With `dataNote`: the name of the data that is drawn otherwise. */
  usualData?: string;
  missingPictures?: readonly MissingPicture[];
}

export interface RenderReport {
  images: RenderedImage[];
  failed: { view: string; message: string }[];
}

/** Each frame and scale has a name of its own, so that one folder can hold them all. */
export function pictureName(
  { view, screen }: RenderJob,
  { type = 'png', scale = 1, frame }: PictureOptions,
): string {
  const size = screen.role === undefined ? screen.id : `${screen.width}x${screen.height}`;
  const stem = [view.id, screen.isOwnSize ? [] : size, frame ?? []].flat().join('-');
  return `${stem}${scale === 1 ? '' : `@${scale}x`}.${FILE_TYPES[type].extension}`;
}

export function pictureSize(own: Size, { scale = 1, frame }: PictureOptions): Size {
  const { width, height } = frame ? FRAMES[frame] : own;
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Undefined for a picture that can be made. */
export function sizeRefusal({ width, height }: Size, type: FileType = 'png'): StudioError | undefined {
  const { label, longestSide } = FILE_TYPES[type];
  const limit =
    width * height > LIMITS.picturePixels
      ? `${LIMITS.picturePixels / 1e6} megapixels`
      : Math.max(width, height) > longestSide && `${formatNumber(longestSide)} pixels a side for ${label}`;
  if (!limit) return undefined;
  return new StudioError(
    'limit/picture',
    `It would be ${width} × ${height} pixels, over the limit of ${limit}. Choose a smaller scale.`,
  );
}
