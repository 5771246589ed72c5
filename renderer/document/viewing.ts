import { create } from 'zustand';
import type { VisionId } from '../../shared/color/vision';
import type { FormatDesign, Preview, Screen, View } from '../../shared/formats/contract/design';
import { parseScreen } from '../../shared/formats/contract/screens';
import { changeViewing, type ViewingChange, type Viewing } from '../../shared/formats/contract/viewing';
import { clamp } from '../../shared/scene/box';
import type { Preferences } from '../../shared/settings';
import { usePreferences } from '../platform/preferences';
import type { Session } from './theme-store';

interface PreviewState {
  /** Absent for the format's first. */
  view?: string;
  viewing: Viewing;
  isGalleryOpen: boolean;
  /** Absent for full colour vision in good light. */
  vision?: VisionId;
  /** The display's pixels to one of a screen's, so 1 is true pixels. Absent to fit. */
  zoom?: number;
  /** The first screen's zoom while fitting, from which zooming starts. */
  fittedZoom: number;
}

const ZOOM = { least: 0.1, most: 4 };
export const ZOOM_STEP = 1.25;

const UNTOUCHED = {
  view: undefined,
  zoom: undefined,
  vision: undefined,
  viewing: {},
  isGalleryOpen: false,
};

export const usePreview = create<PreviewState>(() => ({ ...UNTOUCHED, fittedZoom: 1 }));

export function forgetViewing(): void {
  usePreview.setState(UNTOUCHED);
}

export function currentViewing(): Viewing & { fontScale: number } {
  return { fontScale: 1, ...usePreview.getState().viewing };
}

export function viewIn({ views }: Pick<Preview, 'views'>, wanted: string | undefined): View | undefined {
  return views.find(({ id }) => id === wanted) ?? views[0];
}

export function setViewing(change: ViewingChange): void {
  usePreview.setState(({ viewing }) => ({ viewing: changeViewing(viewing, change) }));
}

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

export function screensIn(design: FormatDesign, choice: ScreenChoice): Screen[] {
  return offeredScreens(design, choice).filter(({ id }) => choice.shown.includes(id));
}

export function chosenScreens({ design, format }: Pick<Session, 'design' | 'format'>): Screen[] {
  return screensIn(design, usePreferences.getState().screens[format.id] ?? defaultChoice(design));
}
