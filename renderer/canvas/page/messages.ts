// Between the window and a theme's frame. The theme's own scripts can send the frame's messages too, so none is trusted.
import * as v from 'valibot';

const text = v.pipe(v.string(), v.maxLength(2000));
const count = v.pipe(v.number(), v.finite());

export const FrameMessageSchema = v.variant('kind', [
  /** It waits for a page to be written into it. */
  v.object({ kind: v.literal('empty') }),
  v.object({ kind: v.literal('picked'), element: text, variables: v.pipe(v.array(text), v.maxLength(200)) }),
  v.object({ kind: v.literal('counted'), matched: count, total: count }),
  v.object({ kind: v.literal('blocked'), url: text }),
  /** Answers a point that the window sent. */
  v.object({ kind: v.literal('sampled'), x: count, y: count, color: text }),
  v.object({ kind: v.literal('scrolled'), top: count }),
]);

export type FrameMessage = v.InferOutput<typeof FrameMessageSchema>;

/** New text for the stylesheets that have changed, by their indexes. */
export type SheetUpdate = readonly (readonly [index: number, css: string])[];
