import { Moon, Sun } from 'lucide';
import type { ReactElement } from 'react';
import { IconButton } from '../platform/ui/IconButton';
import { setPreferences, useLook } from '../platform/preferences';

export function LookButton(): ReactElement {
  const other = useLook() === 'dark' ? 'light' : 'dark';
  return (
    <IconButton
      icon={other === 'light' ? Sun : Moon}
      label={`Switch to the ${other} look`}
      onClick={() => {
        setPreferences({ look: other });
      }}
    />
  );
}
