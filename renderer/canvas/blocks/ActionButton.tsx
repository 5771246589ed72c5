import type { ReactElement } from 'react';
import { useDocument } from '../../document/context';
import { IconButton } from '../../platform/ui/IconButton';
import { runAction, shortcutOf } from '../actions';
import type { BlockAction } from '../actions/action';
import type { Board } from './board';

export function ActionButton({
  action,
  board,
}: {
  action: BlockAction;
  board: Board | undefined;
}): ReactElement {
  const doc = useDocument();
  const shortcut = shortcutOf(action);
  return (
    <IconButton
      icon={action.icon}
      label={action.label}
      title={shortcut ? `${action.label} (${shortcut})` : action.label}
      disabled={!board || !action.applies(board)}
      onClick={() => {
        runAction(doc, action);
      }}
    />
  );
}
