import type { ComponentProps, ReactElement } from 'react';
import { beginAttempt, inBackground } from '../notices/notices';

interface ButtonProps extends Omit<ComponentProps<'button'>, 'onClick'> {
  isPrimary?: boolean;
  /** Its failure is shown as a notice. */
  onPress: () => unknown;
}

export function Button({ isPrimary, onPress, className = '', ...props }: ButtonProps): ReactElement {
  const press = (): void => {
    beginAttempt();
    inBackground(
      new Promise((resolve) => {
        resolve(onPress());
      }),
    );
  };
  return (
    <button
      type="button"
      className={`button ${isPrimary ? 'primary' : ''} ${className}`}
      onClick={press}
      {...props}
    />
  );
}
