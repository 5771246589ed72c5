// How much a review page may weigh, and what is given up to stay within that.
import type { Canvas } from '@napi-rs/canvas';
import { MB } from '../../shared/limits';
import { clamp, type Size } from '../../shared/scene/box';
import type { Picture } from './model';

export interface Quality {
  /** The most pixels of a main picture, and of one in a small gallery. */
  pixels: number;
  smallPixels: number;
  /** WebP's, up to 100. */
  level: number;
  /** A frame shares no file with another, so a phone's doubles what a web page weighs. */
  showsPhone: boolean;
  /** Of the changed views, how many are shown before and after. */
  pairs: number;
}

export const REVIEW_LIMITS = {
  /** Above this, the page is made again in the next quality. */
  aimedBytes: 10 * MB,
  /** E-mail adds a third, and the large providers take 25 MB. */
  bytes: 18 * MB,
  /** Of one theme, over all looks and languages. */
  views: 2000,
};

/** The best first. */
export const QUALITIES: readonly [Quality, ...Quality[]] = [
  { pixels: 1920 * 1080, smallPixels: 1280 * 720, level: 82, showsPhone: true, pairs: 4 },
  { pixels: 1440 * 810, smallPixels: 800 * 450, level: 72, showsPhone: true, pairs: 2 },
  { pixels: 1024 * 576, smallPixels: 560 * 315, level: 62, showsPhone: false, pairs: 1 },
];

/** More small pictures than this share the pixels of this many, down to a third each. */
const MOST_SMALL = 40;

/** A theme in many languages then fits at the first try, and its main pictures stay large. */
export function sharedBy(smallPictures: number, quality: Quality): Quality {
  return { ...quality, smallPixels: quality.smallPixels * clamp(MOST_SMALL / smallPictures, 1 / 3, 1) };
}

const WEBP_LONGEST_SIDE = 16_383;

/** The size within that many pixels. Nothing is enlarged. */
export function within({ width, height }: Size, pixels: number): Size {
  const longest = Math.max(width, height);
  const scale = Math.min(1, Math.sqrt(pixels / (width * height)), WEBP_LONGEST_SIDE / longest);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

export async function pictureOf(canvas: Canvas, level: number): Promise<Picture> {
  const bytes = await canvas.encode('webp', level);
  const { width, height } = canvas;
  return { kind: 'picture', url: `data:image/webp;base64,${bytes.toString('base64')}`, width, height };
}
