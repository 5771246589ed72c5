import { useMemo, useState, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import type { PicturePlace } from '../../../shared/formats/contract/pictures';
import { originalsOf, type Original, type Recipe } from '../../../shared/pictures/recipe';
import { indexFiles, type AssetFile } from '../../../shared/theme/files';
import { useDocument } from '../../document/context';
import { paintPicture } from '../../document/painted-pictures';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { CoverComposer } from './CoverComposer';
import { IconComposer } from './IconComposer';
import { storeOriginal } from './originals';
import { WallpaperComposer } from './WallpaperComposer';
import './composer.css';

export type Ending = 'painted' | 'as-is';

interface ComposerSheetProps {
  place: PicturePlace;
  initial: Recipe;
  /** The file of the picture that the composing starts from. */
  original?: AssetFile;
  fitsAsIs: boolean;
  onClose: (ending?: Ending) => void;
}

export function ComposerSheet({
  place,
  initial,
  original,
  fitsAsIs,
  onClose,
}: ComposerSheetProps): ReactElement {
  const doc = useDocument();
  const [basis] = useState(doc.files);
  const [recipe, setRecipe] = useState(initial);
  const [added, setAdded] = useState(original ? [original] : []);
  const [progress, setProgress] = useState<{ isBusy?: boolean; fault?: string }>({});
  const files = useMemo(() => new Map([...basis, ...indexFiles(added)]), [basis, added]);
  const rules = doc.design.pictures;

  const addOriginal = async (dropped: File): Promise<Original> => {
    const kept = await storeOriginal(doc, dropped);
    setAdded((before) => [...before, kept.file]);
    return kept.original;
  };
  const apply = async (): Promise<void> => {
    const used = added.filter(
      (file) => !basis.has(file.path) && originalsOf(recipe).some(({ path }) => path === file.path),
    );
    setProgress({ isBusy: true });
    try {
      if (await paintPicture(doc, place, recipe, indexFiles(used))) onClose('painted');
      else setProgress({});
    } catch (error) {
      setProgress({ fault: messageOf(error) });
    }
  };
  const cancel = (): void => {
    onClose();
  };

  const common = rules && { rules, place, files, addOriginal, onChange: setRecipe };
  return (
    <Dialog
      title={`Compose the ${place.slot.label}`}
      className={`sheet composer ${recipe.kind}`}
      onDismiss={progress.isBusy ? undefined : cancel}
    >
      <div className="sheet-columns" inert={progress.isBusy}>
        {common && recipe.kind === 'wallpaper' && <WallpaperComposer {...common} recipe={recipe} />}
        {common && recipe.kind === 'icon' && <IconComposer {...common} recipe={recipe} />}
        {common && recipe.kind === 'cover' && <CoverComposer {...common} recipe={recipe} />}
      </div>
      {progress.fault && (
        <p className="field-fault" role="alert">
          {progress.fault}
        </p>
      )}
      <div className="dialog-actions">
        <span className="grow muted">
          It follows the theme’s colours. Originals stay with the theme, and are never published.
        </span>
        {fitsAsIs && (
          <Button
            disabled={progress.isBusy}
            onPress={() => {
              onClose('as-is');
            }}
          >
            Use the file as it is
          </Button>
        )}
        <Button disabled={progress.isBusy} onPress={cancel}>
          Cancel
        </Button>
        <Button isPrimary disabled={progress.isBusy} onPress={apply}>
          {progress.isBusy ? 'Painting…' : 'Apply'}
        </Button>
      </div>
    </Dialog>
  );
}
