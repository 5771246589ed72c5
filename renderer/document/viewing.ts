import { create } from 'zustand';
import type { VisionId } from '../../shared/color/vision';
import type { FormatDesign, Preview, Screen, View } from '../../shared/formats/contract/design';
import { FONT_SCALE_SWITCH, type Viewing } from '../../shared/formats/contract/format';
import { parseScreen } from '../../shared/formats/contract/screens';
import { clamp } from '../../shared/scene/box';
import type { Preferences } from '../../shared/settings';
import { usePreferences } from '../platform/preferences';
import type { Session } from './theme-store';

interface PreviewState {
  /** Absent for the format's first. */
  view?: string;
  language?: string;
  switches: ReadonlyMap<string, string>;
  isGalleryOpen: boolean;
  /** Absent for full colour vision in good light. */
  vision?: VisionId;
  /** The display's pixels to one of a screen's, so 1 is true pixels. Absent to fit. */
  zoom?: number;
  /** The first screen's zoom while fitting, from which zooming starts. */
  fittedZoom: number;
}

const FONT_SCALE = { least: 0.5, most: 3 };
const ZOOM = { least: 0.1, most: 4 };
export const ZOOM_STEP = 1.25;

const UNTOUCHED = {
  view: undefined,
  language: undefined,
  zoom: undefined,
  vision: undefined,
  switches: new Map(),
  isGalleryOpen: false,
};

export const usePreview = create<PreviewState>(() => ({ ...UNTOUCHED, fittedZoom: 1 }));

export function forgetViewing(): void {
  usePreview.setState(UNTOUCHED);
}

export function currentViewing(): Viewing & { fontScale: number } {
  const { language, switches } = usePreview.getState();
  const fontScale = clamp(Number(switches.get(FONT_SCALE_SWITCH)) || 1, FONT_SCALE.least, FONT_SCALE.most);
  return { language, switches, fontScale };
}

export function viewIn({ views }: Pick<Preview, 'views'>, wanted: string | undefined): View | undefined {
  return views.find(({ id }) => id === wanted) ?? views[0];
}

/** @param resets The switches whose ids start with this go back to their defaults. */
export function setSwitch(id: string, value: string, resets?: string): void {
  if (resets === undefined && usePreview.getState().switches.get(id) === value) return;
  const kept = [...usePreview.getState().switches].filter(
    ([other]) => resets === undefined || !other.startsWith(resets),
  );
  usePreview.setState({ switches: new Map([...kept, [id, value]]) });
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
