import { useMemo, type ReactElement } from 'react';
import { COVER_DESIGNS, type CoverRecipe } from '../../../shared/pictures/recipe';
import { OriginalField, type ComposerProps } from './fields';
import { RecipePicture } from './RecipePicture';

export function CoverComposer({
  rules,
  recipe,
  files,
  onChange,
  addOriginal,
}: ComposerProps<CoverRecipe>): ReactElement {
  const { logo } = recipe;
  const designs = useMemo(
    () => COVER_DESIGNS.map((design): CoverRecipe => ({ kind: 'cover', design, logo })),
    [logo],
  );
  return (
    <>
      <div className="cover-sample">
        <RecipePicture {...{ rules, recipe, files }} width={730} label="The cover" />
        <span className="crop square">
          <span>What the app shows</span>
        </span>
      </div>
      <div className="composer-fields">
        <div className="samples covers" role="group" aria-label="Design">
          {designs.map((each) => (
            <button
              key={each.design}
              type="button"
              aria-label={each.design}
              aria-pressed={each.design === recipe.design}
              onClick={() => {
                onChange(each);
              }}
            >
              <RecipePicture
                {...{ rules, files }}
                recipe={each}
                width={160}
                label={`A picture of ${each.design}`}
              />
              {each.design}
            </button>
          ))}
        </div>
        <OriginalField
          noun="logo"
          value={logo}
          onDrop={async (file) => {
            onChange({ ...recipe, logo: await addOriginal(file) });
          }}
          onRemove={() => {
            onChange({ ...recipe, logo: undefined });
          }}
        />
        {!logo && <p className="muted">Without a logo, the icon stands in.</p>}
      </div>
    </>
  );
}
