// What the three composers share.
import { ImagePlus, X } from 'lucide';
import type { ReactElement } from 'react';
import type { PicturePlace, PictureRules } from '../../../shared/formats/contract/pictures';
import type { Original } from '../../../shared/pictures/recipe';
import type { ThemeFiles } from '../../../shared/theme/files';
import { DropZone } from '../../platform/ui/DropZone';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { Slider } from '../../platform/ui/Slider';

export interface ComposerProps<Kind> {
  rules: PictureRules;
  place: PicturePlace;
  recipe: Kind;
  /** The theme's, with the originals that were dropped here. */
  files: ThemeFiles;
  onChange: (recipe: Kind) => void;
  addOriginal: (dropped: File) => Promise<Original>;
}

interface AmountProps {
  label: string;
  value: number;
  min?: number;
  max?: number;
  onChange: (value: number) => void;
}

/** A share, shown in percent. */
export function Amount({ label, value, min = 0, max = 1, onChange }: AmountProps): ReactElement {
  return (
    <label className="amount">
      <span>{label}</span>
      <Slider
        value={Math.round(value * 100)}
        min={min * 100}
        max={max * 100}
        onChange={(event) => {
          onChange(event.target.valueAsNumber / 100);
        }}
      />
      <span className="muted" aria-hidden="true">
        {Math.round(value * 100)}%
      </span>
    </label>
  );
}

interface OriginalFieldProps {
  noun: string;
  value: Original | undefined;
  onDrop: (dropped: File) => Promise<void>;
  onRemove: () => void;
}

export function OriginalField({ noun, value, onDrop, onRemove }: OriginalFieldProps): ReactElement {
  return (
    <div className="original-field">
      <DropZone
        label={`${value ? 'Replace' : 'Choose'} the ${noun}`}
        onFiles={async ([file]) => file && onDrop(file)}
      >
        <span className="invitation">
          <Icon of={ImagePlus} /> {value ? `Replace the ${noun}` : `Drop a ${noun}`}
        </span>
      </DropZone>
      {value && <IconButton icon={X} label={`Remove the ${noun}`} onClick={onRemove} />}
    </div>
  );
}
