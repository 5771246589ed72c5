import { ChevronRight, Layers, Plus, type IconNode } from 'lucide';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { createPortal } from 'react-dom';
import { Menu, MenuItem, Popover, SubmenuTrigger } from 'react-aria-components';
import type { Point } from '../../../shared/scene/box';
import { useDocument } from '../../document/context';
import { afterDialogCloses } from '../../platform/dialogs/dialogs';
import { Icon } from '../../platform/ui/Icon';
import { runAction, shortcutOf } from '../actions';
import type { BlockAction } from '../actions/action';
import { CHOOSE_FONT, CHOOSE_PICTURE } from '../actions/assets';
import { CLIPBOARD_ACTIONS } from '../actions/clipboard';
import { insertActions } from '../actions/inserting';
import { LAYER_ACTIONS } from '../actions/layers';
import { ALIGN_ACTIONS, ORDER_ACTIONS, ROTATE_ACTIONS } from '../actions/placing';
import { EDIT_TEXT, SELECT_PARENT } from '../actions/selecting';
import { REUSE_ACTIONS, WRAP_ACTIONS } from '../actions/structure';
import { Board } from './board';

/** Opens on the picture and on the outline, by the right button or the keyboard's menu key. It lists what applies. */
export function ContextMenu(): ReactElement | null {
  const doc = useDocument();
  const anchor = useRef<HTMLSpanElement>(null);
  const [opened, setOpened] = useState<{ at: Point; board: Board }>();

  useEffect(() => {
    const open = (event: MouseEvent): void => {
      const { target, clientX: x, clientY: y } = event;
      if (!(target instanceof Element) || target.matches('input, textarea') || event.defaultPrevented) return;
      const board = target.closest('[data-blocks="picture"], [data-blocks="outline"]') && Board.of(doc);
      if (!board) return;
      event.preventDefault();
      setOpened({ at: { x, y }, board });
    };
    // Last, so that the block under the pointer has been selected.
    window.addEventListener('contextmenu', open);
    return () => {
      window.removeEventListener('contextmenu', open);
    };
  }, [doc]);
  if (!opened) return null;

  const { at, board } = opened;
  const close = (): void => {
    setOpened(undefined);
  };
  const items = (actions: readonly BlockAction[], startsGroup = false): ReactElement[] =>
    actions
      .filter((action) => action.applies(board))
      .map((action, index) => (
        <MenuItem
          key={action.label}
          className={`menu-item ${startsGroup && index === 0 ? 'starts-group' : ''}`}
          textValue={action.label}
          onAction={() => {
            close();
            afterDialogCloses(() => {
              runAction(doc, action);
            });
          }}
        >
          <Icon of={action.icon} size={14} />
          <span>{action.label}</span>
          {action.shortcuts && <kbd>{shortcutOf(action)}</kbd>}
        </MenuItem>
      ));
  const submenu = (
    label: string,
    actions: readonly BlockAction[],
    icon?: IconNode,
  ): ReactElement | undefined => {
    const first = actions.find((action) => action.applies(board));
    return (
      first && (
        <SubmenuTrigger>
          <MenuItem className="menu-item" textValue={label}>
            <Icon of={icon ?? first.icon} size={14} />
            <span className="grow">{label}</span>
            <Icon of={ChevronRight} size={14} />
          </MenuItem>
          <Popover className="popover">
            <Menu className="menu">{items(actions)}</Menu>
          </Popover>
        </SubmenuTrigger>
      )
    );
  };

  return createPortal(
    <>
      <span ref={anchor} style={{ position: 'fixed', left: at.x, top: at.y }} />
      <Popover
        className="popover"
        aria-label="Block actions"
        triggerRef={anchor}
        placement="right top"
        offset={2}
        isOpen
        onOpenChange={close}
      >
        <Menu className="menu" aria-label="Block actions" autoFocus="first" onClose={close}>
          {submenu('Insert', [CHOOSE_PICTURE, CHOOSE_FONT, ...insertActions(board)], Plus)}
          {submenu('Order', ORDER_ACTIONS, Layers)}
          {submenu('Align and rotate', [...ALIGN_ACTIONS, ...ROTATE_ACTIONS])}
          {submenu('Wrap', WRAP_ACTIONS)}
          {items([...CLIPBOARD_ACTIONS, ...LAYER_ACTIONS], true)}
          {items([EDIT_TEXT, SELECT_PARENT], true)}
          {items(REUSE_ACTIONS, true)}
        </Menu>
      </Popover>
    </>,
    document.body,
  );
}
