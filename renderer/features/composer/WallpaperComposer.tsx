import { memo, useMemo, useState, type ReactElement } from 'react';
import { MOST_ZOOM, PATTERNS, plainWallpaper, type WallpaperRecipe } from '../../../shared/pictures/recipe';
import { panned } from '../../../shared/pictures/wallpaper';
import { useDocument } from '../../document/context';
import { chosenScreens } from '../../document/screens';
import { Select } from '../../platform/ui/Select';
import { Amount, OriginalField, type ComposerProps } from './fields';
import { RecipePicture } from './RecipePicture';
import { WallpaperLegibility } from './WallpaperLegibility';
import { WallpaperStage } from './WallpaperStage';

const NEW_LOGO = { x: 0.8, y: 0.8, size: 0.3 };

export function WallpaperComposer(props: ComposerProps<WallpaperRecipe>): ReactElement {
  const { rules, place, recipe, files, onChange, addOriginal } = props;
  const { photo, logo, size } = recipe;
  const doc = useDocument();
  const screens = useMemo(() => {
    const fitting = chosenScreens(doc).filter(({ role }) => (role ?? place.role) === place.role);
    return fitting.length > 0
      ? fitting
      : doc.design.screens.filter(({ role }) => role === place.role).slice(0, 1);
  }, [doc, place]);
  const [shownId, setShownId] = useState(screens[0]?.id ?? '');
  const change = (part: Partial<WallpaperRecipe>): void => {
    onChange({ ...recipe, ...part });
  };
  const amount = (label: string, key: 'dim' | 'blur' | 'tint'): ReactElement => (
    <Amount
      label={label}
      value={recipe[key]}
      onChange={(value) => {
        change({ [key]: value });
      }}
    />
  );

  return (
    <>
      <div className="sheet-main">
        <WallpaperStage {...props} screens={screens} shown={screens.find(({ id }) => id === shownId)} />
        <div className="stage-foot">
          <Select
            label="Show the app on"
            options={[
              ...screens.map(({ id, label }) => ({ id, label: `With the app: ${label}` })),
              { id: '', label: 'The wallpaper alone' },
            ]}
            value={shownId}
            onChange={setShownId}
          />
          <WallpaperLegibility {...props} />
        </div>
      </div>
      <div className="composer-fields">
        {!photo && (
          <div className="samples" role="group" aria-label="Pattern">
            {PATTERNS.map((pattern) => (
              <button
                key={pattern}
                type="button"
                aria-label={pattern}
                aria-pressed={pattern === recipe.pattern}
                onClick={() => {
                  change({ pattern });
                }}
              >
                <PatternPicture {...{ rules, files, size, pattern }} />
                {pattern}
              </button>
            ))}
          </div>
        )}
        <OriginalField
          noun="photo"
          value={photo}
          onDrop={async (file) => {
            change({ photo: { ...(await addOriginal(file)), x: 0.5, y: 0.5, zoom: 1 } });
          }}
          onRemove={() => {
            change({ photo: undefined, dim: 0 });
          }}
        />
        {photo && (
          <Amount
            label="Zoom"
            value={photo.zoom}
            min={1}
            max={MOST_ZOOM}
            onChange={(zoom) => {
              change({ photo: panned({ ...photo, zoom }, size, 0, 0) });
            }}
          />
        )}
        {amount('Dim', 'dim')}
        {photo && amount('Blur', 'blur')}
        {photo && amount('Tint', 'tint')}
        <OriginalField
          noun="logo"
          value={logo}
          onDrop={async (file) => {
            change({ logo: { ...(logo ?? NEW_LOGO), ...(await addOriginal(file)) } });
          }}
          onRemove={() => {
            change({ logo: undefined });
          }}
        />
        {logo &&
          (
            [
              ['Logo size', 'size'],
              ['Across', 'x'],
              ['Down', 'y'],
            ] as const
          ).map(([label, key]) => (
            <Amount
              key={key}
              label={label}
              value={logo[key]}
              onChange={(value) => {
                change({ logo: { ...logo, [key]: value } });
              }}
            />
          ))}
      </div>
    </>
  );
}

type PatternPictureProps = Pick<ComposerProps<WallpaperRecipe>, 'rules' | 'files'> &
  Pick<WallpaperRecipe, 'size' | 'pattern'>;

const PatternPicture = memo(function PatternPicture({
  size,
  pattern,
  ...props
}: PatternPictureProps): ReactElement {
  return (
    <RecipePicture
      {...props}
      recipe={{ ...plainWallpaper(size), pattern }}
      width={80}
      label={`A picture of ${pattern}`}
    />
  );
});
