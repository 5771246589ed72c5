import { Component } from 'lucide';
import { memo, useDeferredValue, useMemo, type ReactElement } from 'react';
import type { Sharing } from '../../../shared/formats/contract/arranging';
import { count, listOf } from '../../../shared/wording';
import { Icon } from '../../platform/ui/Icon';
import { ALIGN_ACTIONS } from '../actions/placing';
import { ActionButton } from './ActionButton';
import { focusPicture } from './focus';
import { useBoard } from './use-board';

function usesOf({ views, usesHere }: Sharing): string {
  const here = usesHere > 1 ? `${usesHere} times here` : 'once here';
  return views.length > 1 ? `used in ${count(views.length, 'layout')}, ${here}` : `used ${here}`;
}

/** Over the picture: where else the selected block is used, and how several can be lined up. */
export const SelectionBar = memo(function SelectionBar(): ReactElement {
  // Finding the uses reads every layout, which the picture should not wait for.
  const board = useDeferredValue(useBoard());
  const sharing = useMemo(() => {
    const [first] = board?.choices ?? [];
    return first && board?.arranging.sharingOf(first);
  }, [board]);
  const canAlign = board && board.shown.length > 1 && ALIGN_ACTIONS.some((action) => action.applies(board));

  return (
    <>
      {sharing && (
        <p className="sharing">
          <span className="component-name">
            <Icon of={Component} size={14} /> Editing {sharing.component}
          </span>
          <span className="muted" title={listOf(sharing.views, 'and')}>
            {usesOf(sharing)}
          </span>
          <button
            type="button"
            className="link"
            onClick={() => {
              board?.apply(() => sharing.changeOnlyThis());
              focusPicture();
            }}
          >
            Change only this use
          </button>
        </p>
      )}
      {canAlign && (
        <p className="align-bar" role="group" aria-label="Align" data-blocks="tools">
          {ALIGN_ACTIONS.map((action) => (
            <ActionButton key={action.label} action={action} board={board} />
          ))}
        </p>
      )}
    </>
  );
});
