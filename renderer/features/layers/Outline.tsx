import {
  Columns3,
  Component,
  Eye,
  EyeOff,
  Frame,
  Grid3x3,
  Image,
  Layers,
  Repeat,
  Rows3,
  Shapes,
  Table,
  Type,
  type IconNode,
} from 'lucide';
import { memo, type ReactElement } from 'react';
import { useDragAndDrop } from 'react-aria-components';
import type { OutlineItem } from '../../../shared/formats/contract/blocks';
import { isLayerHidden } from '../../../shared/formats/contract/viewing';
import { useDisplay, useDocument } from '../../document/context';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { Tree } from '../../platform/ui/Tree';
import { move, selectItem } from './operations';

const ICONS: Record<OutlineItem['kind'], IconNode> = {
  layer: Layers,
  row: Columns3,
  column: Rows3,
  list: Repeat,
  table: Table,
  grid: Grid3x3,
  canvas: Frame,
  text: Type,
  image: Image,
  shape: Shapes,
  component: Component,
};

interface OutlineProps {
  items: readonly OutlineItem[];
  selectedPath: readonly string[];
}

function find(items: readonly OutlineItem[], id: unknown): OutlineItem | undefined {
  return items.reduce<OutlineItem | undefined>(
    (found, item) => found ?? (item.id === id ? item : find(item.children, id)),
    undefined,
  );
}

function OutlineTree({ items, selectedPath }: OutlineProps): ReactElement {
  const doc = useDocument();
  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => Array.from(keys, (key) => ({ 'application/x-theme-block': String(key) })),
    onReorder({ keys, target }) {
      const [dragged, { index: beside } = { index: undefined }] = [
        find(items, [...keys][0]),
        find(items, target.key),
      ];
      if (dragged?.index === undefined || beside === undefined) return;
      const gap = beside + Number(target.dropPosition === 'after');
      move(doc, dragged, gap > dragged.index ? gap - 1 : gap);
    },
  });
  const top = items.at(-1);
  return (
    <Tree
      label="Blocks"
      nodes={items}
      selectedPath={selectedPath}
      initiallyOpen={top && [top.id, top.children[0]?.id ?? '']}
      dragAndDropHooks={dragAndDropHooks}
      onSelect={(item) => {
        selectItem(doc, item);
      }}
    >
      {({ kind, label, detail, layerId }) => (
        <>
          <Icon of={ICONS[kind]} size={14} />
          <span className="control-label">{label}</span>
          <span className="tree-detail">{detail}</span>
          {layerId !== undefined && <HideButton id={layerId} name={label} />}
        </>
      )}
    </Tree>
  );
}

/** Most edits leave the outline as it is, and rendering it is dear. */
export const Outline = memo(OutlineTree, (a, b) => JSON.stringify(a) === JSON.stringify(b));

function HideButton({ id, name }: { id: string; name: string }): ReactElement {
  const doc = useDocument();
  const isHidden = useDisplay((state) => isLayerHidden(state.viewing, id));
  return (
    <IconButton
      icon={isHidden ? EyeOff : Eye}
      className="small"
      label={`${isHidden ? 'Show' : 'Hide'} ${name}`}
      onPointerDown={(event) => {
        event.stopPropagation();
      }}
      onClick={(event) => {
        event.stopPropagation();
        doc.display.changeViewing({ hiddenLayers: { [id]: !isHidden } });
      }}
    />
  );
}
