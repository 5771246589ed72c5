import type { ReactElement, ReactNode } from 'react';
import { Button, Dialog, DialogTrigger, Popover, type PopoverProps } from 'react-aria-components';

interface FlyoutProps {
  /** Names the panel, and the button too when that shows only an icon. */
  label: string;
  button: ReactNode;
  isIconOnly?: boolean;
  placement?: PopoverProps['placement'];
  children: ReactNode;
}

/** A quiet button that opens a small panel. */
export function Flyout({
  label,
  button,
  isIconOnly,
  placement = 'bottom end',
  children,
}: FlyoutProps): ReactElement {
  return (
    <DialogTrigger>
      <Button
        className={isIconOnly ? 'icon-button' : 'quiet-button'}
        aria-label={isIconOnly ? label : undefined}
      >
        {button}
      </Button>
      <Popover className="popover flyout" placement={placement}>
        <Dialog aria-label={label}>{children}</Dialog>
      </Popover>
    </DialogTrigger>
  );
}
