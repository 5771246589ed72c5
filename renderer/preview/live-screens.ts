import { useLayoutEffect, useMemo } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { LayoutOptions, Preview } from '../../shared/formats/design';
import type { Scene } from '../../shared/scene/scene';
import { useAnalysis } from '../theme/analysis';
import { dropJob, follow } from '../ui/pacing';
import { layOut, type LaidOut, type Showing } from './lay-out';

/** What surrounds a screen's picture. Most edits change none of it, and then only the canvas has work to do. */
export interface LiveScreen
  extends Omit<LaidOut, 'scene'>, Pick<Scene, 'note' | 'refusal' | 'isTransparent'> {
  /** Of the scene, which for a picture scaled to fit is not the screen's. */
  density?: number;
  scenes?: StoreApi<Scene>;
}

function updated(before: LiveScreen | undefined, { scene, ...place }: LaidOut): LiveScreen {
  if (!scene) return place;
  const { note, refusal, isTransparent, density } = scene;
  const kept = before?.width === place.width && before.height === place.height ? before.scenes : undefined;
  kept?.setState(scene, true);
  const after = { ...place, note, refusal, isTransparent, density, scenes: kept ?? createStore(() => scene) };
  return before && shallow(before, after) ? before : after;
}

/** Lays the screens out again on each edit. Their scenes go straight to the canvases, past React. */
export function useLiveScreens(showings: readonly Showing[], options: LayoutOptions): readonly LiveScreen[] {
  const screens = useMemo(() => {
    const { preview } = useAnalysis.getState();
    return createStore(() =>
      preview ? showings.map((showing) => updated(undefined, layOut(preview, showing, options))) : [],
    );
  }, [showings, options]);

  useLayoutEffect(() => {
    const refresh = (preview: Preview): void => {
      showings.forEach((showing, index) => {
        follow(showing, () => {
          const all = screens.getState();
          const screen = updated(all[index], layOut(preview, showing, options));
          if (screen !== all[index]) screens.setState(Object.assign([...all], { [index]: screen }), true);
        });
      });
    };
    const stop = useAnalysis.subscribe(({ preview }, before) => {
      // The theme has been closed, and the next gets screens of its own.
      if (!preview) stop();
      else if (preview !== before.preview) refresh(preview);
    });
    return () => {
      stop();
      showings.forEach(dropJob);
    };
  }, [screens, showings, options]);

  return useStore(screens);
}
