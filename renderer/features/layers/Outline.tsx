import { Eye, EyeOff } from 'lucide';
import { memo, type MouseEvent, type ReactElement } from 'react';
import { useDragAndDrop } from 'react-aria-components';
import type { OutlineItem } from '../../../shared/formats/contract/blocks';
import { isLayerHidden } from '../../../shared/formats/contract/viewing';
import { BLOCK_ICONS } from '../../canvas/blocks/icons';
import { useDisplay, useDocument } from '../../document/context';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { Wrapping } from '../../platform/ui/Name';
import { Tree } from '../../platform/ui/Tree';
import { choiceOf, dropDestination, moveItems, pathWithId } from './dropping';

const DRAG_TYPE = 'application/x-theme-block';

interface OutlineProps {
  items: readonly OutlineItem[];
  selectedPath: readonly string[];
  alsoSelected: readonly string[];
}

function OutlineTree({ items, selectedPath, alsoSelected }: OutlineProps): ReactElement {
  const doc = useDocument();
  const { dragAndDropHooks } = useDragAndDrop({
    getItems: (keys) => Array.from(keys, (key) => ({ [DRAG_TYPE]: String(key) })),
    acceptedDragTypes: [DRAG_TYPE],
    getDropOperation: (target) =>
      target.type === 'item' && dropDestination(items, target) ? 'move' : 'cancel',
    onMove({ keys, target }) {
      moveItems(doc, items, keys, target);
    },
  });
  const select = (chosen: readonly OutlineItem[]): void => {
    doc.selection.selectBlocks(chosen.map(choiceOf), 'outline');
  };
  const selectForMenu = ({ target }: MouseEvent): void => {
    const row = target instanceof Element ? target.closest<HTMLElement>('[aria-selected="false"]') : null;
    if (row) select(pathWithId(items, row.dataset.key).slice(-1));
  };
  const top = items.at(-1);
  return (
    <div className="outline" data-blocks="outline" onContextMenu={selectForMenu}>
      <Tree
        label="Blocks"
        nodes={items}
        selectedPath={selectedPath}
        alsoSelected={alsoSelected}
        initiallyOpen={top && [top.id, top.children[0]?.id ?? '']}
        dragAndDropHooks={dragAndDropHooks}
        onSelect={(item, others) => {
          select([item, ...others]);
        }}
      >
        {({ kind, label, detail, layerId }) => (
          <>
            <Icon of={BLOCK_ICONS[kind]} size={14} className={kind === 'component' ? 'of-component' : ''} />
            <span className={`control-label ${kind === 'component' ? 'of-component' : ''}`}>
              <Wrapping text={label} />
            </span>
            <span className="tree-detail">{detail}</span>
            {layerId !== undefined && <HideButton id={layerId} name={label} />}
          </>
        )}
      </Tree>
    </div>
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
