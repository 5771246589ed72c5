import { Sparkles } from 'lucide';
import type { ReactElement } from 'react';
import { useDocument } from '../../document/context';
import { choiceFor } from '../../platform/commands';
import { usePreferences } from '../../platform/preferences';
import { Choices } from '../../platform/ui/Choices';
import { Icon } from '../../platform/ui/Icon';

export function PaletteMenu(): ReactElement {
  const doc = useDocument();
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
        ...(['generate', 'twin', 'shift', 'makeBrand'] as const).map(choiceFor),
        { ...choiceFor('importColors'), startsGroup: true },
        choiceFor('colorRoles'),
        choiceFor('convert'),
        ...(doc.design.pictures ? [choiceFor('storePictures')] : []),
        { ...choiceFor('blockIllegible'), startsGroup: true },
      ]}
    />
  );
}
