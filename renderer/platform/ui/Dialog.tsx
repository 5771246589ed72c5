import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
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
  const firstFocused = useRef<HTMLElement>(undefined);
  // A dialog underneath takes the focus back from an `autoFocus`, which comes before this one is known to be on top.
  useEffect(() => {
    const [dialog, active] = [firstFocused.current?.closest('[role=dialog]'), document.activeElement];
    if (active === dialog || !dialog?.contains(active)) firstFocused.current?.focus();
  }, []);
  return (
    <div
      hidden
      onFocus={({ target }) => {
        firstFocused.current ??= target;
      }}
    >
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
    </div>
  );
}
