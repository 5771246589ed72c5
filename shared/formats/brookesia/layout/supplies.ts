// Drawing notes each colour and file that it takes, so that an edit to one draws again only what took it.
import { sameSource } from '../../../document/pointer';
import type { SceneNode } from '../../../scene/scene';
import type { ThemeFile, ThemeFiles } from '../../../theme/files';
import type { Value } from '../language/value';

interface Taken {
  colors: Map<string, Value | undefined>;
  files: Map<string, ThemeFile | undefined>;
}

export interface Drawing {
  nodes: readonly SceneNode[];
  taken: Taken;
}

const nothing = (): Taken => ({ colors: new Map(), files: new Map() });

/** What may differ between two drawings of one arrangement. */
export class Supplies {
  private taken = nothing();

  constructor(
    private readonly colors: ReadonlyMap<string, Value>,
    private readonly files: ThemeFiles,
  ) {}

  color(name: string): Value | undefined {
    const color = this.colors.get(name);
    this.taken.colors.set(name, color);
    return color;
  }

  file(path: string): ThemeFile | undefined {
    const file = this.files.get(path);
    this.taken.files.set(path, file);
    return file;
  }

  /** The earlier drawing, unless something that it took has changed. What it takes counts for the one around it too. */
  drawing(earlier: Drawing | undefined, draw: () => readonly SceneNode[]): Drawing {
    const around = this.taken;
    let drawing = earlier;
    if (!drawing || !this.stillGives(drawing.taken)) {
      const taken = (this.taken = nothing());
      drawing = { nodes: draw(), taken };
      this.taken = around;
    }
    drawing.taken.colors.forEach((color, name) => around.colors.set(name, color));
    drawing.taken.files.forEach((file, path) => around.files.set(path, file));
    return drawing;
  }

  private stillGives({ colors, files }: Taken): boolean {
    for (const [name, old] of colors) {
      const color = this.colors.get(name);
      const isSame =
        old === color || (old?.scalar === color?.scalar && sameSource(old?.source, color?.source));
      if (!isSame) return false;
    }
    for (const [path, old] of files) if (this.files.get(path) !== old) return false;
    return true;
  }
}
