// What writing a review page gives, for the window and for `--json`.
import type { Failure } from '../errors';

/** How a theme stands to its published version. */
export type Standing = 'changed' | 'unchanged' | 'unpublished' | 'unreadable';

export interface ReviewedTheme {
  path: string;
  name: string;
  format: string;
  /** How many pictures and frames of views the page has for it. */
  views: number;
  published: Standing;
  publishedVersion?: string;
  /** The views that could not be drawn. */
  failed: { view: string; message: string }[];
  /** The addresses that it names, and that the page does without. */
  notLoaded: string[];
  errors: number;
}

export interface ReviewReport {
  file: string;
  bytes: number;
  themes: ReviewedTheme[];
  /** A brand's members that are not on the page. */
  leftOut: { path: string; error: Failure }[];
  /** What the designer should know before sending it. */
  warnings: string[];
}
