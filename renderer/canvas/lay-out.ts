import { messageOf } from '../../shared/errors';
import {
  screensFor,
  showsOn,
  type FormatDesign,
  type LayoutOptions,
  type Preview,
  type Screen,
  type View,
} from '../../shared/formats/contract/design';
import type { Size } from '../../shared/scene/box';
import type { Scene } from '../../shared/scene/scene';

export interface Showing {
  screen: Screen;
  view: View;
}

export interface LaidOut extends Showing, Size {
  /** With a fault, the last good one, if there was one. */
  scene?: Scene;
  fault?: string;
}

/** The room that a view takes when it has no size because it cannot be drawn. */
const UNDRAWN: Size = { width: 1280, height: 720 };

const lastGood = new WeakMap<Showing, Scene>();

/** A view that fails does so alone. */
export function layOut(preview: Preview, showing: Showing, options: LayoutOptions): LaidOut {
  const { view, screen } = showing;
  try {
    if (preview.page) throw new Error('It is a page, which the browser lays out.');
    const scene = preview.layout(view.id, screen, options);
    lastGood.set(showing, scene);
    return { ...showing, scene, width: scene.width, height: scene.height };
  } catch (error) {
    const scene = lastGood.get(showing);
    const { width, height } =
      scene ?? (screen.width > 0 && Number.isFinite(screen.height) ? screen : UNDRAWN);
    return { ...showing, scene, width, height, fault: messageOf(error) };
  }
}

/** Each screen shows the view, or else the view's companion, or else sits out. */
export function showingsOf(
  design: FormatDesign,
  views: readonly View[],
  chosen: View | undefined,
  screens: readonly Screen[],
): Showing[] {
  const companion = views.find(({ id }) => id === chosen?.companion);
  const isShown = !chosen || screens.some((screen) => showsOn(chosen, screen));
  return (isShown ? screens : [...screens, ...screensFor(design, chosen, screens)]).flatMap((screen) => {
    const view = [chosen, companion].find((candidate) => candidate && showsOn(candidate, screen));
    return view ? { screen, view } : [];
  });
}
