import type { IconNode } from 'lucide';
import type { ComponentProps, ReactElement } from 'react';
import { Icon } from './Icon';

interface IconButtonProps extends ComponentProps<'button'> {
  icon: IconNode;
  label: string;
}

export function IconButton({ icon, label, className = '', ...props }: IconButtonProps): ReactElement {
  return (
    <button type="button" className={`icon-button ${className}`} aria-label={label} title={label} {...props}>
      <Icon of={icon} />
    </button>
  );
}
