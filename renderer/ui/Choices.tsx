import { Check } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, type PopoverProps } from 'react-aria-components';
import { Icon } from './Icon';

export interface Choice {
  id: string;
  label: string;
  shortcut?: string;
  choose: () => void;
}

interface ChoicesProps {
  label: string;
  button: ReactNode;
  className?: string;
  choices: readonly Choice[];
  /** The id of the choice that is in force. */
  current?: string;
  placement?: PopoverProps['placement'];
}

/** A button that opens a menu. */
export function Choices({
  label,
  button,
  className = 'quiet-button',
  choices,
  current,
  placement = 'bottom end',
}: ChoicesProps): ReactElement {
  return (
    <MenuTrigger>
      <Button className={className} aria-label={label}>
        {button}
      </Button>
      <Popover className="popover" placement={placement}>
        <Menu
          className="menu"
          selectionMode={current === undefined ? 'none' : 'single'}
          selectedKeys={current === undefined ? [] : [current]}
        >
          {choices.map(({ id, label: text, shortcut, choose }) => (
            <MenuItem key={id} id={id} className="menu-item" textValue={text} onAction={choose}>
              {current !== undefined && <Icon of={Check} className={id === current ? '' : 'invisible'} />}
              <span>{text}</span>
              {shortcut && <kbd>{shortcut}</kbd>}
            </MenuItem>
          ))}
        </Menu>
      </Popover>
    </MenuTrigger>
  );
}
