import { Sparkles } from 'lucide';
import type { ReactElement } from 'react';
import { usePreferences } from '../../platform/preferences';
import { choiceFor } from '../../platform/commands';
import type { Session } from '../../document/theme-store';
import { Choices } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';

export function PaletteMenu({ session }: { session: Session }): ReactElement {
  const blocks = usePreferences((state) => state.blocksIllegible);
  return (
    <Choices
      label="Palette"
      className="button"
      button={
        <>
          <Icon of={Sparkles} /> <span className="wide-only">Palette</span>
        </>
      }
      current={blocks ? 'blockIllegible' : ''}
      choices={() => [
        ...(['generate', 'twin', 'shift'] as const).map(choiceFor),
        { ...choiceFor('importColors'), startsGroup: true },
        choiceFor('convert'),
        ...(session.design.storePictures ? [choiceFor('storePictures')] : []),
        { ...choiceFor('blockIllegible'), startsGroup: true },
      ]}
    />
  );
}
