import { useDeferredValue, useMemo, useState, type ReactElement } from 'react';
import { shiftColors, swatchesOf } from '../../../shared/palette/swatches';
import { withEdits, type FileEdit } from '../../../shared/theme/edit';
import { BeforeAndAfter } from '../../canvas/BeforeAndAfter';
import { useDocument } from '../../document/context';
import { useLocks } from '../../document/locks';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { Slider } from '../../platform/ui/Slider';
import type { Subject } from './candidates';
import './generate.css';

const SLIDERS = [
  { key: 'hue', label: 'Hue', unit: '°', reach: 180 },
  { key: 'chroma', label: 'Chroma', unit: '%', reach: 100 },
  { key: 'lightness', label: 'Lightness', unit: '%', reach: 30 },
] as const;

export function ShiftDialog({
  subject,
  onClose,
}: {
  subject: Subject;
  onClose: (edits?: FileEdit[]) => void;
}): ReactElement {
  const doc = useDocument();
  const { design, files, look, handle, format } = subject;
  const [amounts, setAmounts] = useState({ hue: 0, chroma: 0, lightness: 0 });
  const locks = useLocks(doc);
  const swatches = useMemo(() => swatchesOf(design, files, look), [design, files, look]);
  const edits = useMemo(
    () =>
      shiftColors(
        design,
        swatches,
        { hue: amounts.hue, chroma: 1 + amounts.chroma / 100, lightness: amounts.lightness / 100 },
        locks,
      ),
    [design, swatches, amounts, locks],
  );
  const shown = useDeferredValue(edits);
  const after = useMemo(() => withEdits(files, shown), [files, shown]);
  const cancel = (): void => {
    onClose();
  };
  return (
    <Dialog title="Shift all unlocked colours" className="sheet medium" onDismiss={cancel}>
      <BeforeAndAfter
        format={format}
        sides={[
          { label: 'Now', handle, files },
          { label: 'After', handle, files: after },
        ]}
      />
      <div className="shift-sliders">
        {SLIDERS.map(({ key, label, unit, reach }) => (
          <label key={key} className="form-field">
            {`${label} ${amounts[key] > 0 ? '+' : ''}${amounts[key]}${unit}`}
            <Slider
              aria-label={label}
              min={-reach}
              max={reach}
              value={amounts[key]}
              onChange={(event) => {
                setAmounts({ ...amounts, [key]: event.target.valueAsNumber });
              }}
            />
          </label>
        ))}
      </div>
      <div className="dialog-actions">
        <Button onPress={cancel}>Cancel</Button>
        <Button
          isPrimary
          disabled={edits.length === 0}
          onPress={() => {
            onClose(edits);
          }}
        >
          Apply
        </Button>
      </div>
    </Dialog>
  );
}
