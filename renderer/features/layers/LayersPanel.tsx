import { Plus } from 'lucide';
import type { ReactElement } from 'react';
import type { BlockEditing } from '../../../shared/formats/contract/blocks';
import { DELETE, DUPLICATE } from '../../canvas/actions/clipboard';
import { LAYER_ACTIONS } from '../../canvas/actions/layers';
import { BACKWARD, FORWARD } from '../../canvas/actions/placing';
import { ActionButton } from '../../canvas/blocks/ActionButton';
import { useBoard } from '../../canvas/blocks/use-board';
import { useAnalysis, useDocument, useInspection, useSelection, useViews } from '../../document/context';
import { create } from '../../document/creation';
import { choiceFor } from '../../platform/commands';
import { inBackground } from '../../platform/notices/notices';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';
import { Outline } from './Outline';
import './layers.css';

/** The view's blocks as a tree. */
export function LayersPanel(): ReactElement {
  const preview = useAnalysis((state) => state.settled.preview);
  const { view } = useViews();
  const path = useInspection()?.path ?? [];
  const others = useSelection((state) => state.others);
  // The settled preview may not have a view yet that was only just typed.
  const blocks = preview.views.some(({ id }) => id === view?.id) ? preview.blocks : undefined;
  if (!blocks || !view) return <p className="empty">This theme has no layouts yet.</p>;

  return (
    <div className="layers">
      <div className="outline-tools" role="group" aria-label="Arrange blocks" data-blocks="tools">
        <AddMenu blocks={blocks} view={view.id} />
        <ArrangeButtons />
      </div>
      <Outline
        key={view.id}
        items={blocks.outline(view.id)}
        selectedPath={path.map(({ id }) => id)}
        alsoSelected={others.flatMap(({ id }) => id ?? [])}
      />
    </div>
  );
}

function ArrangeButtons(): ReactElement[] {
  const board = useBoard();
  const onLayer = LAYER_ACTIONS.filter((action) => board && action.applies(board));
  return (onLayer.length > 0 ? onLayer : [BACKWARD, FORWARD, DUPLICATE, DELETE]).map((action) => (
    <ActionButton key={action.label} action={action} board={board} />
  ));
}

function AddMenu({ blocks, view }: { blocks: BlockEditing; view: string }): ReactElement {
  const doc = useDocument();
  const creations = (): Choice[] =>
    blocks.creations(view).map((creation) => ({
      id: creation.label,
      label: `${creation.label}…`,
      choose: () => {
        inBackground(create(doc, creation));
      },
    }));
  return (
    <Choices
      label="Add"
      placement="bottom start"
      button={
        <>
          <Icon of={Plus} /> Add
        </>
      }
      choices={() => [...creations(), choiceFor('newView')]}
    />
  );
}
