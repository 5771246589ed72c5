import { Check } from 'lucide';
import type { ReactElement, ReactNode } from 'react';
import { Button, Menu, MenuItem, MenuTrigger, Popover, type PopoverProps } from 'react-aria-components';
import { beginAttempt } from '../notices/notices';
import { Icon } from './Icon';
import { Wrapping } from './Name';

export interface Choice {
  id: string;
  label: string;
  shortcut?: string;
  /** Has a line above it. */
  startsGroup?: boolean;
  choose: () => void;
}

interface ChoicesProps {
  label: string;
  button: ReactNode;
  className?: string;
  /** As a function, they are worked out only when the menu opens. */
  choices: readonly Choice[] | (() => readonly Choice[]);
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
        <ChoiceMenu choices={choices} current={current} />
      </Popover>
    </MenuTrigger>
  );
}

function ChoiceMenu({ choices, current }: Pick<ChoicesProps, 'choices' | 'current'>): ReactElement {
  return (
    <Menu
      className="menu"
      selectionMode={current === undefined ? 'none' : 'single'}
      selectedKeys={current === undefined ? [] : [current]}
    >
      {(typeof choices === 'function' ? choices() : choices).map(
        ({ id, label: text, shortcut, startsGroup, choose }) => (
          <MenuItem
            key={id}
            id={id}
            className={`menu-item ${startsGroup ? 'starts-group' : ''}`}
            textValue={text}
            onAction={() => {
              beginAttempt();
              choose();
            }}
          >
            {current !== undefined && <Icon of={Check} className={id === current ? '' : 'invisible'} />}
            <span>
              <Wrapping text={text} />
            </span>
            {shortcut && <kbd>{shortcut}</kbd>}
          </MenuItem>
        ),
      )}
    </Menu>
  );
}
