import { BLACK, WHITE, type Rgba } from '../../../shared/color/rgba';
import { sameSource } from '../../../shared/document/pointer';
import type { LayoutOptions, Preview } from '../../../shared/formats/contract/design';
import { ColorMixer } from '../../../shared/scene/color-mixer';
import { areaOf, paintScene } from '../../../shared/scene/paint';
import type { PixelData } from '../../../shared/scene/surface';
import { colorSlotAt, type ColorSlot } from '../../../shared/theme/color-slot';
import type { ThemeFiles } from '../../../shared/theme/files';
import { useAnalysis } from '../../document/analysis';
import { controlAt, useSelection } from '../../document/selection';
import { currentFiles, currentSession } from '../../document/theme-store';
import { whenIdle } from '../../platform/ui/frames';
import { layOut } from '../../canvas/lay-out';
import type { LiveScreen } from './live-screens';
import { resourcesOf, type Painter } from '../../document/painting';
import { paintings } from './scene-painting';

/** On a larger canvas, mixing every pixel takes longer than painting. */
const MOST_PIXELS = 600_000;

/** Learns how the screens follow the selected colour, so that an edit to it shows on all of them within a frame. */
export class Recoloring {
  private slot: ColorSlot | undefined;
  /** Undefined for a screen that has been tried, and cannot be mixed. */
  private mixers = new WeakMap<Painter, ColorMixer | undefined>();
  private turn = 0;

  constructor(private readonly options: LayoutOptions) {}

  /** The new colour, if the edit changed nothing else. */
  colorBetween(before: ThemeFiles, after: ThemeFiles): Rgba | undefined {
    return this.slot?.colorIn(before) && this.slot.colorIn(after);
  }

  /** @returns False when the screen must be drawn instead. */
  show({ scenes }: LiveScreen, color: Rgba): boolean {
    const painter = scenes && paintings.get(scenes)?.painter;
    const mixer = painter && this.mixers.get(painter);
    if (mixer) painter.cover(mixer.pixelsWith(color));
    return mixer !== undefined;
  }

  stop(): void {
    this.turn++;
  }

  /** Works in idle time, until it is called again or stopped. */
  async learn(screens: readonly LiveScreen[]): Promise<void> {
    const turn = ++this.turn;
    const isStopped = async (): Promise<boolean> => whenIdle().then(() => turn !== this.turn);
    if (await isStopped()) return;
    const [slot, { preview }] = [this.selectedSlot(), useAnalysis.getState()];
    if (!slot || !preview) return;
    let probes: Preview[] | undefined;
    for (const { scenes, view, screen } of screens) {
      const painter = scenes && paintings.get(scenes)?.painter;
      if (!painter || this.mixers.has(painter)) continue;
      const area = areaOf(scenes.getState(), painter.zoom);
      if (area.width * area.height > MOST_PIXELS || scenes.getState().isRgb565) continue;
      const resources = resourcesOf(currentSession().pictures, currentFiles());
      const { surface } = resources.sheet(area);
      const pictures: PixelData[] = [];
      probes ??= [slot.color, BLACK, WHITE].map((color) => preview.next(slot.filesWith(color)));
      for (const probe of probes) {
        const { scene } = layOut(probe, { view, screen }, this.options);
        if (!scene) break;
        paintScene(surface, scene, resources, painter.zoom);
        pictures.push(surface.getImageData(0, 0, area.width, area.height));
        if (await isStopped()) return;
      }
      const [given, black, white] = pictures;
      this.mixers.set(painter, given && black && white && ColorMixer.from(slot.color, given, black, white));
      if (await isStopped()) return;
    }
  }

  private selectedSlot(): ColorSlot | undefined {
    const [{ design }, files] = [currentSession(), currentFiles()];
    const control = controlAt(useAnalysis.getState().panels, useSelection.getState().selection?.source);
    if (sameSource(this.slot?.source, control?.source) && this.slot?.colorIn(files)) return this.slot;
    // A deep view is too slow to lay out three times over between two keys.
    const isWorthwhile = control?.kind === 'color' && !useAnalysis.getState().preview?.blocks;
    this.slot = isWorthwhile ? colorSlotAt(files, control.source, design.alphaOrder) : undefined;
    this.mixers = new WeakMap();
    return this.slot;
  }
}
