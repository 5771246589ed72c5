import type { VisionId } from '../../shared/color/vision';
import type { NewBlock } from '../../shared/formats/contract/arranging';
import type { FormatDesign, Preview, View } from '../../shared/formats/contract/design';
import { changeViewing, type Viewing, type ViewingChange } from '../../shared/formats/contract/viewing';
import { openingLook } from '../../shared/palette/palette-note';
import type { Look } from '../../shared/palette/roles';
import { clamp } from '../../shared/scene/box';
import type { ThemeFiles } from '../../shared/theme/files';
import { Store } from '../platform/store';

interface DisplayState {
  viewing: Viewing;
  /** Absent for the format's first. */
  view?: string;
  isGalleryOpen: boolean;
  /** Absent for full colour vision in good light. */
  vision?: VisionId;
  /** The display's pixels to one of a screen's, so 1 is true pixels. Absent to fit. */
  zoom?: number;
  /** The first screen's zoom while fitting, from which zooming starts. */
  fittedZoom: number;
  /** While it is set, a picture that is at hand in nearly the right size may stand in for the right one. */
  isDragging: boolean;
  /** What the next click or drag in the picture adds. Absent while it selects. */
  tool?: NewBlock;
}

const ZOOM = { least: 0.1, most: 4 };
export const ZOOM_STEP = 1.25;

/** How a document is looked at: the format's viewing, and the window's own view, zoom and vision. */
export class Display extends Store<DisplayState> {
  constructor(viewing: Viewing) {
    super({ viewing, isGalleryOpen: false, fittedZoom: 1, isDragging: false });
  }

  changeViewing(change: ViewingChange): void {
    this.set({ viewing: changeViewing(this.state.viewing, change) });
  }

  showLook({ view = this.state.view, ...change }: Look): void {
    this.set({ view, viewing: changeViewing(this.state.viewing, change) });
  }

  setZoom(zoom: number | undefined): void {
    this.set({ zoom: zoom && clamp(zoom, ZOOM.least, ZOOM.most) });
  }

  zoomBy(factor: number): void {
    this.setZoom((this.state.zoom ?? this.state.fittedZoom) * factor);
  }
}

/** How a theme is looked at when it opens. @param entry The manifest that it was opened by, of several. */
export function openingDisplay(
  design: FormatDesign,
  files: ThemeFiles,
  folder: string,
  entry?: string,
): Display {
  const opening = openingLook(design, files);
  const display = new Display({ folder: folder.replaceAll('\\', '/'), entry: entry ?? opening?.entry });
  display.set({ view: opening?.view });
  return display;
}

export function viewIn({ views }: Pick<Preview, 'views'>, wanted: string | undefined): View | undefined {
  return views.find(({ id }) => id === wanted) ?? views[0];
}
