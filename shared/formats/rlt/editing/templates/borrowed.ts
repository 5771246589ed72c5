// What a new layout takes from the theme's others: their backdrop, and their footer.
import { contrastRatio } from '../../../../color/rgba';
import { isJsonObject, valueAt, type JsonObject } from '../../../../document/json-value';
import { StudioError } from '../../../../errors';
import type { Size } from '../../../../scene/box';
import { leavesOf } from '../../../../scene/scene';
import { jsonOf, type TextFile, type ThemeFiles } from '../../../../theme/files';
import type { LayoutOptions } from '../../../contract/design';
import { contextAt } from '../../check/blocks';
import { ExpressionChecker } from '../../check/expressions';
import { Report } from '../../check/report';
import { SettingChecker } from '../../check/settings';
import { structureOf } from '../../check/structure';
import { Walker } from '../../check/walker';
import type { RenderType } from '../../data/render-types';
import { renderTypeOf } from '../../data/roots';
import { rootShape } from '../../data/shape';
import { compose, type Composition } from '../../layout/compose';
import { declarationOf } from '../../project/declaration';
import { findDefinition, findImage, imageReference } from '../../project/lookup';
import { projectOf, type Layout } from '../../project/project';
import { LEGIBLE, type Look } from './look';

export interface Backdrop {
  root: JsonObject;
  /** It is known to be of a colour that the theme's text can be read on. */
  bearsText: boolean;
}

export interface Footer extends Size {
  block: JsonObject;
}

interface FirstLayer {
  root: JsonObject;
  file: TextFile;
  layout: Layout;
  weight: number;
}

function hasFault(report: Report): boolean {
  return report.diagnostics().some(({ severity }) => severity !== 'hint');
}

/** Tries blocks out as the only layer of a new layout of one type. */
export class Borrowing {
  constructor(
    private readonly files: ThemeFiles,
    private readonly type: RenderType,
    private readonly options: LayoutOptions,
  ) {}

  /** The commonest first layer that works here too; else a picture that fills its layout; else the theme's ground. */
  backdrop({ ink, ground }: Look): Backdrop {
    const layers = this.firstLayers();
    for (const { root, file } of layers) {
      const [bottom, above] = leavesOf(this.tryOut(root)?.nodes ?? []);
      if (!bottom || hasFault(structureOf(file, 'layer'))) continue;
      const fill = bottom.kind === 'rect' && bottom.fill && 'color' in bottom.fill ? bottom.fill : undefined;
      const bearsText = fill?.color.alpha === 1 && contrastRatio(ink.color, fill.color) >= LEGIBLE;
      if (bearsText || !fill || above) return { root, bearsText };
    }
    const picture = layers[0] && this.pictureBehind(layers[0].layout);
    return picture === undefined
      ? { root: { BlockType: 'shape', ShapeOptions: { Fill: ground.written } }, bearsText: true }
      : { root: { BlockType: 'image', Source: picture }, bearsText: false };
  }

  /** The theme's component of that name, if it needs no arguments. */
  footer(): Footer | undefined {
    const name = findDefinition([projectOf(this.files).theme], 'component', 'Footer')?.name;
    if (name === undefined) return undefined;
    const block = { BlockType: 'component', Component: name };
    const composition = this.tryOut(block);
    return composition && { block, width: composition.width, height: composition.height };
  }

  /** Those of layouts of this type come first, and then the commonest. */
  private firstLayers(): FirstLayer[] {
    const found = new Map<string, FirstLayer>();
    const { layouts } = projectOf(this.files);
    for (const layout of layouts) {
      const [first, second] = layout.layers;
      const root = first?.root && second && valueAt(jsonOf(first.file).value, first.root.source.pointer);
      if (!first || !isJsonObject(root)) continue;
      const key = JSON.stringify(root);
      const weight =
        (found.get(key)?.weight ?? 0) + (renderTypeOf(layout) === this.type ? layouts.length : 1);
      found.set(key, { root, file: first.file, layout, weight });
    }
    return [...found.values()].sort((a, b) => b.weight - a.weight);
  }

  private pictureBehind(layout: Layout): string | undefined {
    const { nodes = [], width = 0, height = 0 } = this.composed(layout) ?? {};
    const picture = leavesOf(nodes)
      .filter((node) => node.kind === 'image')
      .find(({ box }) => box.width >= width && box.height >= height);
    const reference = picture && imageReference(picture);
    return reference && findImage([projectOf(this.files).theme], reference) ? reference : undefined;
  }

  /** Undefined when the check would find fault with it. */
  private tryOut(block: JsonObject): Composition | undefined {
    const project = projectOf(this.files);
    const file = project.manifestFile;
    const source = { file: file?.path ?? '', pointer: '' };
    const root = declarationOf({ value: block, source });
    if (!file || !root) return undefined;

    const levels = [project.theme];
    const report = new Report(this.files);
    const expressions = new ExpressionChecker(report);
    const walker = new Walker(new SettingChecker(project, expressions, report), report, 0);
    walker.block(root, { ...contextAt(project, levels), roots: rootShape(this.type), isLive: true });
    expressions.finish();
    if (hasFault(report)) return undefined;

    const description = declarationOf({ value: { RenderType: this.type.name }, source });
    const layers = [{ name: '', file, root, levels }];
    return this.composed({ id: '', folder: '', descriptionFile: file, description, layers });
  }

  private composed(layout: Layout): Composition | undefined {
    try {
      return compose(projectOf(this.files), layout, this.options);
    } catch (error) {
      if (error instanceof StudioError) return undefined;
      throw error;
    }
  }
}
