import { create } from 'zustand';
import type { FormatDesign, Screen } from '../../shared/formats/design';
import { parseScreen } from '../../shared/formats/screens';
import { clamp } from '../../shared/scene/box';
import type { Preferences } from '../../shared/settings';

interface PreviewState {
  /** Absent for the format's first. */
  view?: string;
  language?: string;
  /** The display's pixels to one of a screen's, so 1 is true pixels. Absent to fit. */
  zoom?: number;
  /** The first screen's zoom while fitting, from which zooming starts. */
  fittedZoom: number;
}

const ZOOM = { least: 0.1, most: 4 };
export const ZOOM_STEP = 1.25;

export const usePreview = create<PreviewState>(() => ({ fittedZoom: 1 }));

export function setZoom(zoom: number | undefined): void {
  usePreview.setState({ zoom: zoom && clamp(zoom, ZOOM.least, ZOOM.most) });
}

export function zoomBy(factor: number): void {
  const { zoom, fittedZoom } = usePreview.getState();
  setZoom((zoom ?? fittedZoom) * factor);
}

export type ScreenChoice = Preferences['screens'][string];

export function defaultChoice(design: FormatDesign): ScreenChoice {
  return { shown: design.screens.filter((screen) => screen.isDefault).map(({ id }) => id), custom: [] };
}

/** The format's screens and the designer's own. A stored size that no longer reads is passed over. */
export function offeredScreens(design: FormatDesign, { custom }: ScreenChoice): Screen[] {
  const own = custom.flatMap((size) => {
    try {
      return parseScreen(size, design.screens);
    } catch {
      return [];
    }
  });
  return [...design.screens, ...own];
}
