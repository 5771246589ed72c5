import { useLayoutEffect, useMemo } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import { shallow } from 'zustand/shallow';
import type { LayoutOptions, Preview } from '../../../shared/formats/contract/design';
import type { Scene } from '../../../shared/scene/scene';
import { inBackground } from '../../platform/notices/notices';
import { useAnalysis } from '../../document/analysis';
import { useSelection } from '../../document/selection';
import { currentFiles } from '../../document/theme-store';
import { dropJob, follow, pace, REST_MS } from '../../platform/ui/pacing';
import { layOut, type LaidOut, type Showing } from '../../canvas/lay-out';
import { Recoloring } from './recoloring';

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

  useLayoutEffect(() => keepUpToDate(screens, showings, options), [screens, showings, options]);

  return useStore(screens);
}

/** @returns A function that stops it. */
function keepUpToDate(
  screens: StoreApi<LiveScreen[]>,
  showings: readonly Showing[],
  options: LayoutOptions,
): () => void {
  const recoloring = new Recoloring(options);
  let shown = currentFiles();
  let timer = 0;

  const draw = (preview: Preview, showing: Showing, index: number): void => {
    const all = screens.getState();
    const screen = updated(all[index], layOut(preview, showing, options));
    if (screen !== all[index]) screens.setState(Object.assign([...all], { [index]: screen }), true);
  };
  const learn = (): void => {
    inBackground(recoloring.learn(screens.getState()));
  };
  const refresh = (preview: Preview): void => {
    const color = recoloring.colorBetween(shown, currentFiles());
    shown = currentFiles();
    showings.forEach((showing, index) => {
      follow(showing, () => {
        const screen = screens.getState()[index];
        if (!color || !screen || !recoloring.show(screen, color)) draw(preview, showing, index);
      });
    });
    clearTimeout(timer);
    timer = window.setTimeout(() => {
      // Mixed pixels differ from painted ones at the edges of letters.
      for (const [index, showing] of color ? showings.entries() : []) {
        pace(showing, () => {
          draw(preview, showing, index);
        });
      }
      learn();
    }, REST_MS);
  };

  const stopSelecting = useSelection.subscribe(({ selection }, before) => {
    if (selection !== before.selection) learn();
  });
  const stopEditing = useAnalysis.subscribe(({ preview }, before) => {
    // The theme has been closed, and the next gets screens of its own.
    if (!preview) stop();
    else if (preview !== before.preview) refresh(preview);
  });
  const stop = (): void => {
    stopSelecting();
    stopEditing();
    clearTimeout(timer);
    recoloring.stop();
    showings.forEach(dropJob);
  };
  learn();
  return stop;
}
