// Records the colours and files that each node reads as it is drawn, so that an edit redraws only the nodes that read them.
import { sameSource } from '../../../document/pointer';
import type { SceneNode } from '../../../scene/scene';
import type { ThemeFile, ThemeFiles } from '../../../theme/files';
import { storedPath } from '../../../theme/unicode-names';
import type { Value } from '../language/value';

interface Dependencies {
  colors: Map<string, Value | undefined>;
  files: Map<string, ThemeFile | undefined>;
}

export interface Drawing {
  nodes: readonly SceneNode[];
  dependencies: Dependencies;
}

const noDependencies = (): Dependencies => ({ colors: new Map(), files: new Map() });

/** The colours and files, which are all that may differ between two drawings of one arrangement. */
export class DrawingInputs {
  private dependencies = noDependencies();

  constructor(
    private readonly colors: ReadonlyMap<string, Value>,
    private readonly files: ThemeFiles,
  ) {}

  color(name: string): Value | undefined {
    const color = this.colors.get(name);
    this.dependencies.colors.set(name, color);
    return color;
  }

  file(path: string): ThemeFile | undefined {
    const file = this.files.get(storedPath(this.files, path));
    this.dependencies.files.set(path, file);
    return file;
  }

  /** The earlier drawing, unless one of its dependencies has changed. They count for its parent's drawing too. */
  drawing(earlier: Drawing | undefined, draw: () => readonly SceneNode[]): Drawing {
    const around = this.dependencies;
    let drawing = earlier;
    if (!drawing || !this.isCurrent(drawing.dependencies)) {
      const dependencies = (this.dependencies = noDependencies());
      drawing = { nodes: draw(), dependencies };
      this.dependencies = around;
    }
    drawing.dependencies.colors.forEach((color, name) => around.colors.set(name, color));
    drawing.dependencies.files.forEach((file, path) => around.files.set(path, file));
    return drawing;
  }

  private isCurrent({ colors, files }: Dependencies): boolean {
    for (const [name, old] of colors) {
      const color = this.colors.get(name);
      const isSame =
        old === color || (old?.scalar === color?.scalar && sameSource(old?.source, color?.source));
      if (!isSame) return false;
    }
    for (const [path, old] of files) if (this.files.get(storedPath(this.files, path)) !== old) return false;
    return true;
  }
}
