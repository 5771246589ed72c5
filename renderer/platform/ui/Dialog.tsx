import type { ReactElement, ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';

interface DialogProps {
  title: string;
  /** For a dialog whose content says what it is. */
  isTitleHidden?: boolean;
  className?: string;
  /** Called on Escape or a click outside. Without it, the dialog stays until its own buttons end it. */
  onDismiss?: () => void;
  children: ReactNode;
}

export function Dialog({
  title,
  isTitleHidden,
  className = '',
  onDismiss,
  children,
}: DialogProps): ReactElement {
  return (
    <ModalOverlay className="scrim" isOpen isDismissable={onDismiss !== undefined} onOpenChange={onDismiss}>
      <Modal className={`dialog ${className}`}>
        <AriaDialog>
          <Heading slot="title" className={isTitleHidden ? 'visually-hidden' : 'dialog-title'}>
            {title}
          </Heading>
          {children}
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
