import type { ReactElement } from 'react';
import { ICON_BACKGROUNDS, MOST_PADDING, type IconRecipe } from '../../../shared/pictures/recipe';
import { Segments } from '../../platform/ui/Segments';
import { Select } from '../../platform/ui/Select';
import { Amount, OriginalField, type ComposerProps } from './fields';
import { RecipePicture } from './RecipePicture';

const BACKGROUNDS: Record<IconRecipe['background'], string> = {
  background: 'The theme’s background',
  surfaceHigh: 'The theme’s tiles',
  accent: 'The accent',
  white: 'White',
  black: 'Black',
  none: 'None',
};

export function IconComposer({
  rules,
  recipe,
  files,
  onChange,
  addOriginal,
}: ComposerProps<IconRecipe>): ReactElement {
  const change = (part: Partial<IconRecipe>): void => {
    onChange({ ...recipe, ...part });
  };
  return (
    <>
      <div className="icon-samples">
        <span className="checkered">
          <RecipePicture {...{ rules, recipe, files }} width={256} label="The icon" />
        </span>
        <span className="listed">
          <RecipePicture {...{ rules, recipe, files }} width={56} label="The icon, as small as in a list" />
        </span>
      </div>
      <div className="composer-fields">
        <OriginalField
          noun="logo"
          value={recipe.logo}
          onDrop={async (file) => {
            change({ logo: await addOriginal(file) });
          }}
          onRemove={() => {
            change({ logo: undefined });
          }}
        />
        {recipe.logo && (
          <Segments
            label="Fit"
            options={['whole', 'fill'] as const}
            value={recipe.fit}
            onChange={(fit) => {
              change({ fit });
            }}
          />
        )}
        <Amount
          label="Padding"
          value={recipe.padding}
          max={MOST_PADDING}
          onChange={(padding) => {
            change({ padding });
          }}
        />
        <h3>Background</h3>
        <Select
          label="Background"
          options={ICON_BACKGROUNDS.map((id) => ({ id, label: BACKGROUNDS[id] }))}
          value={recipe.background}
          onChange={(id) => {
            change({ background: ICON_BACKGROUNDS.find((each) => each === id) ?? recipe.background });
          }}
        />
      </div>
    </>
  );
}
