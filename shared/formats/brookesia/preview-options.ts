import { clamp } from '../../scene/box';
import { optionOf, type Viewing } from '../contract/viewing';

/** The options that this format's preview offers, by the names that `--option` takes. */
export interface PreviewOptions {
  /** In percent. */
  scroll: number;
  rgb565: boolean;
  /** Apps are shown without samples. */
  bare: boolean;
}

export function previewOptions(viewing: Viewing): PreviewOptions {
  return {
    scroll: clamp(Number(optionOf(viewing, 'scroll')) || 0, 0, 100),
    rgb565: optionOf(viewing, 'rgb565') === true,
    bare: optionOf(viewing, 'bare') === true,
  };
}
