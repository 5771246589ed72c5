// How much of an export is done at once.
import { availableParallelism, totalmem } from 'node:os';
import type { PictureOptions } from '../../shared/export/picture-options';
import { MB } from '../../shared/limits';
import { clamp } from '../../shared/scene/box';
import type { ThemeFiles } from '../../shared/theme/files';

export interface RenderPlan {
  /** Those that lay out and paint. */
  threads: number;
  /** The pictures that each has under way: one is painted while Node's pool encodes the others. */
  lanes: number;
}

const MOST_THREADS = 8;
/** Node's pool has four threads, and reading and writing need one. */
const MOST_LANES = 3;
/** A thread takes about as long to start and warm up as this many pictures do to render. */
const PICTURES_PER_THREAD = 3;
/** Of the machine's memory. */
const MEMORY_SHARE = 1 / 3;
const THREAD_BYTES = 150 * MB;
const USUAL_PIXELS = 3_000_000;
/** Four for a pixel, in a picture and in the copies that shrinking and encoding make of it. */
const PIXEL_BYTES = 16;

/** Each thread decodes the theme's pictures and compiles the layout's code for itself, so no more start than pay. */
export function planFor(
  pictures: number,
  { scale = 1, type }: PictureOptions,
  files: ThemeFiles,
  workers: 'always' | 'when quicker' | undefined,
  { cores, memory } = { cores: availableParallelism(), memory: totalmem() },
): RenderPlan {
  const decoded = [...files.values()]
    .map((file) => (file.kind === 'asset' ? file.picture?.size : undefined))
    .map((size) => (size ? size.width * size.height : 0))
    .sort((a, b) => b - a)
    .slice(0, 3)
    .reduce((bytes, pixels) => bytes + pixels * PIXEL_BYTES, THREAD_BYTES);
  const [budget, painted] = [memory * MEMORY_SHARE, USUAL_PIXELS * scale ** 2 * PIXEL_BYTES];
  const worthwhile = (pictures * Math.max(1, scale ** 2)) / PICTURES_PER_THREAD;
  const threads = Math.floor(
    Math.min(workers ? MOST_THREADS : 1, cores, pictures, worthwhile, budget / (decoded + painted)),
  );
  // Encoding is half the work of all but a JPEG, and so keeps a second core busy by itself. But a window
  // needs its share of the cores, and gets it sooner beside two busy threads than beside four.
  if (threads > (type === 'jpeg' || workers === 'always' ? 1 : 2)) return { threads, lanes: 1 };
  return {
    threads: 1,
    lanes: cores === 1 ? 1 : clamp(Math.floor((budget - decoded) / painted), 1, MOST_LANES),
  };
}
