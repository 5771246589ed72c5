import { is } from 'valibot';
import type { Rgba } from '../../../shared/color/rgba';
import { parseWebColor } from '../../../shared/color/web';
import type { Point } from '../../../shared/scene/box';
import { FrameMessageSchema } from './messages';

const LONGEST_WAIT_MS = 1000;

/** A frame's pixels cannot be read, so its page says what colour the text or the background at the point has. */
export function colorInFrame({ contentWindow }: HTMLIFrameElement, point: Point): Promise<Rgba | undefined> {
  return new Promise((resolve) => {
    const signal = AbortSignal.timeout(LONGEST_WAIT_MS);
    const receive = ({ source, data }: MessageEvent<unknown>): void => {
      if (source !== contentWindow || !is(FrameMessageSchema, data) || data.kind !== 'sampled') return;
      if (data.x === point.x && data.y === point.y) resolve(parseWebColor(data.color));
    };
    window.addEventListener('message', receive, { signal });
    signal.addEventListener('abort', () => {
      resolve(undefined);
    });
    contentWindow?.postMessage(point, '*');
  });
}
