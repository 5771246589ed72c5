import { sourceKey } from '../../../../document/pointer';
import { StudioError } from '../../../../errors';
import type { Box } from '../../../../scene/box';
import type { ThemeFiles } from '../../../../theme/files';
import type { BlockChoice } from '../../../contract/blocks';
import type { LayoutOptions } from '../../../contract/design';
import { boxOf, type Block } from '../../layout/block';
import type { Composition } from '../../layout/compose';
import { idOf, withCallers, type Resolved } from '../../layout/resolver';
import type { Declaration } from '../../project/declaration';
import { levelsInside } from '../../project/lookup';
import type { Layout, Level, Project } from '../../project/project';
import { pathTo, type Entry, type Outline } from '../outline';

/** One copy of an item of the outline, which need not be in the picture. */
export interface Subject {
  entry: Entry;
  copy: number;
  parent: Subject | undefined;
  /** Those in the picture. */
  children: Subject[];
  /** For a component block, its component's root. Absent for a layer or a column. */
  block?: Block;
  /** In its layer's own units, which `zoom` turns into the scene's. */
  box?: Box;
  zoom: number;
}

export interface StageInputs {
  /** As they are typed. A file that does not parse is drawn from an earlier text, and cannot be edited. */
  files: ThemeFiles;
  project: Project;
  layout: Layout;
  options: LayoutOptions;
  composition: Composition;
  outlineOf: (view: string) => Outline;
}

/** Joins a layout's blocks as they are written to their copies in the picture. */
export class Stage {
  readonly outline: Outline;
  /** The roots of the layers that show. */
  readonly roots: Subject[] = [];
  private readonly copies = new Map<Entry, Subject[]>();
  private readonly entries = new Map<Entry, Map<Declaration, Entry | undefined>>();

  constructor(readonly inputs: StageInputs) {
    this.outline = inputs.outlineOf(inputs.layout.id);
    for (const { layer, root, zoom, isHidden } of inputs.composition.layers) {
      const entry = this.outline.entry(layer.file.path);
      if (!entry) continue;
      const subject = this.add(entry, undefined, { zoom });
      if (root) this.addBlock(root, subject);
      if (!isHidden) this.roots.push(...subject.children);
    }
  }

  find(choice: BlockChoice): Subject | undefined {
    const listed = this.outline.entry(choice.id ?? '');
    const isListed = listed && sourceKey(listed.item.source) === sourceKey(choice.source);
    const entry = isListed ? listed : (this.callerOfUnlisted(choice) ?? this.outline.holding(choice));
    return entry && this.subjectOf(entry, choice.copy);
  }

  require(choice: BlockChoice): Subject {
    const subject = this.find(choice);
    if (!subject) throw refusal('That block is not in this layout. Select it again.');
    return subject;
  }

  subjectOf(entry: Entry, copy = 0): Subject {
    const copies = this.copiesOf(entry);
    const drawn = copies[copy] ?? copies[0];
    if (drawn) return drawn;
    const parent = entry.parent && this.subjectOf(entry.parent);
    return { entry, copy: 0, parent, children: [], zoom: parent?.zoom ?? 1 };
  }

  copiesOf(entry: Entry): readonly Subject[] {
    return this.copies.get(entry) ?? [];
  }

  /** As they are written, shown or not. */
  childrenOf(parent: Subject): Subject[] {
    return parent.entry.item.children.flatMap(({ id }) => {
      const entry = this.outline.entry(id);
      if (!entry) return [];
      const drawn = parent.children.find((child) => child.entry === entry);
      return drawn ?? { entry, copy: 0, parent, children: [], zoom: parent.zoom };
    });
  }

  /** The blocks that an operation takes whole: each once, and none that lies in another. */
  wholes(choices: readonly BlockChoice[]): Subject[] {
    const all = choices.map((choice) => outermost(this.require(choice)));
    if (all.length === 0) throw refusal('Select a block first.');
    if (all.some(({ entry }) => entry.type === 'layer')) throw refusal('Select a block, not a whole layer.');
    const keyOf = ({ item }: Entry): string => sourceKey(item.source);
    return all.filter(({ entry }, index) => {
      const around = pathTo(entry).slice(0, -1).map(keyOf);
      const isFirst = all.findIndex((other) => keyOf(other.entry) === keyOf(entry)) === index;
      return isFirst && !all.some((other) => around.includes(keyOf(other.entry)));
    });
  }

  /** A component that an expression names is in the picture, but not in the outline. */
  private callerOfUnlisted({ id = '', source }: BlockChoice): Entry | undefined {
    if (this.outline.entry(id) || !id.endsWith(sourceKey(source))) return undefined;
    const steps = id.split('>');
    const callers = steps.map((_, index) => this.outline.entry(steps.slice(0, index).join('>')));
    return callers.filter((entry) => entry?.type === 'component' && entry.item.children.length === 0).at(-1);
  }

  private add(
    entry: Entry,
    parent: Subject | undefined,
    drawn: Pick<Subject, 'block' | 'box' | 'zoom'>,
  ): Subject {
    const copies = this.copies.get(entry) ?? [];
    const subject = { entry, parent, copy: copies.length, children: [], ...drawn };
    copies.push(subject);
    this.copies.set(entry, copies);
    parent?.children.push(subject);
    return subject;
  }

  private addBlock(block: Block, parent: Subject): void {
    let subject = parent;
    for (const resolved of withCallers(block).reverse()) {
      const entry = this.entryOf(resolved, subject.entry);
      if (!entry) return;
      subject = this.add(entry, subject, { block, box: boxOf(block), zoom: parent.zoom });
    }
    if (block.type === 'table') this.addColumns(block, subject);
    else for (const child of block.children) this.addBlock(child, subject);
  }

  /** Every row of a template leads to the same entries, so an id is put together only for the first. */
  private entryOf(resolved: Resolved, parent: Entry): Entry | undefined {
    const known = this.entries.get(parent) ?? new Map<Declaration, Entry | undefined>();
    this.entries.set(parent, known);
    if (!known.has(resolved.declaration)) known.set(resolved.declaration, this.outline.entry(idOf(resolved)));
    return known.get(resolved.declaration);
  }

  private addColumns({ children }: Block, table: Subject): void {
    const columns = new Map<number | undefined, Block[]>();
    for (const cell of children) {
      const index = cell.properties.scope.loop?.column;
      if (!columns.get(index)?.push(cell)) columns.set(index, [cell]);
    }
    for (const cells of columns.values()) {
      const entry = cells.map((cell) => this.columnOf(cell, table)).find((each) => each?.type === 'column');
      if (!entry) continue;
      const column = this.add(entry, table, {
        box: union(cells.map((cell) => boxOf(cell))),
        zoom: table.zoom,
      });
      for (const cell of cells) this.addBlock(cell, column);
    }
  }

  private columnOf(cell: Block, table: Subject): Entry | undefined {
    const holder = this.entryOf(withCallers(cell).at(-1) ?? cell, table.entry)?.parent;
    const { header } = cell.properties.scope;
    if (holder !== table.entry || !header) return holder;
    const own = table.entry.item.children.find(({ source }) =>
      header.source.pointer.startsWith(`${source.pointer}/`),
    );
    return own && this.outline.entry(own.id);
  }
}

export function refusal(message: string): StudioError {
  return new StudioError('block/refused', message);
}

/** A component's root stands where the block that calls it does. */
export function outermost(subject: Subject): Subject {
  return subject.parent?.entry.type === 'component' ? outermost(subject.parent) : subject;
}

/** The component blocks that an entry lies in, from the outside in. */
export function callersOf(entry: Entry): Entry[] {
  return pathTo(entry)
    .slice(0, -1)
    .filter(({ type }) => type === 'component');
}

export function levelsAt(entry: Entry): readonly Level[] {
  return pathTo(entry).reduce(
    (levels, { declaration }) => (declaration ? levelsInside(declaration, levels) : levels),
    entry.layer.levels,
  );
}

export function union(boxes: readonly Box[]): Box {
  const [x, y] = [Math.min(...boxes.map((box) => box.x)), Math.min(...boxes.map((box) => box.y))];
  return {
    x,
    y,
    width: Math.max(...boxes.map((box) => box.x + box.width)) - x,
    height: Math.max(...boxes.map((box) => box.y + box.height)) - y,
  };
}
