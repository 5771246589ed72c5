import { Sparkles } from 'lucide';
import type { ReactElement } from 'react';
import { usePreferences } from '../app/preferences';
import { choiceFor } from '../commands/run';
import type { Session } from '../theme/theme-store';
import { Choices } from '../ui/Choices';
import { Icon } from '../ui/Icon';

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
