import { ImagePlus, TriangleAlert } from 'lucide';
import { use, useDeferredValue, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { formatHex } from '../../../shared/color/hex';
import { BLACK, toCss, type Rgba } from '../../../shared/color/rgba';
import { readColor } from '../../../shared/color/typed';
import { sourceKey } from '../../../shared/document/pointer';
import type { Brightness } from '../../../shared/palette/roles';
import { swatchesOf } from '../../../shared/palette/swatches';
import { ThemePicture } from '../../canvas/ThemePicture';
import { DocumentContext } from '../../document/context';
import { LockButton } from '../../document/LockButton';
import { useLocks } from '../../document/locks';
import { Button } from '../../platform/ui/Button';
import { Dialog } from '../../platform/ui/Dialog';
import { DropZone } from '../../platform/ui/DropZone';
import { faultProps } from '../../platform/ui/FaultTip';
import { Icon } from '../../platform/ui/Icon';
import { Wrapping } from '../../platform/ui/Name';
import { Segments } from '../../platform/ui/Segments';
import { candidatesFor, lookAt, type Candidate, type Subject } from './candidates';
import './generate.css';

interface GenerateSheetProps {
  subject: Subject;
  initial: { typed: string; brightness: Brightness };
  /** More fields, above the others. */
  children?: ReactNode;
  onClose: (chosen?: Candidate) => void;
}

const CANDIDATE_WIDTH = 370;

export function GenerateSheet({ subject, initial, children, onClose }: GenerateSheetProps): ReactElement {
  const { design, files } = subject;
  const [typed, setTyped] = useState(initial.typed);
  const [picture, setPicture] = useState<{ name: string; seeds: Rgba[] }>();
  const [brightness, setBrightness] = useState(initial.brightness);
  // A theme that is yet to be made has no document, and so no locks.
  const doc = use(DocumentContext);
  const locks = useLocks(doc);
  const reading = useMemo(() => readColor(typed, design.alphaOrder), [typed, design]);
  const seed = 'value' in reading ? reading.value : undefined;
  const fault = 'fault' in reading && !picture ? reading.fault : undefined;
  const wish = useDeferredValue(
    useMemo(
      () => ({ seeds: picture?.seeds ?? (seed ? [seed] : []), typed: typed.trim(), brightness, locks }),
      [picture, seed, typed, brightness, locks],
    ),
  );
  const candidates = useMemo(() => candidatesFor(subject, wish), [subject, wish]);
  const swatches = useMemo(
    () => swatchesOf(design, files, lookAt(subject, brightness)).filter(({ role }) => role),
    [design, files, subject, brightness],
  );
  const type = (text: string): void => {
    setTyped(text);
    setPicture(undefined);
  };
  const takePicture = async ([file]: File[]): Promise<void> => {
    if (file)
      setPicture({ name: file.name, seeds: await (await import('./picture-colors')).colorsOfPicture(file) });
  };
  const cancel = (): void => {
    onClose();
  };

  return (
    <Dialog title="Generate a palette" className="sheet" onDismiss={cancel}>
      <div className="sheet-columns">
        <div className="candidates">
          {candidates.map((candidate, index) => (
            <button
              key={index}
              type="button"
              className="starter"
              aria-label={candidate.label}
              onClick={() => {
                onClose(candidate);
              }}
            >
              <ThemePicture
                {...subject}
                files={candidate.files}
                look={candidate.look}
                width={CANDIDATE_WIDTH}
                label={`A picture of ${candidate.label}`}
              />
              <span className="starter-caption">
                <b>{candidate.label}</b>
                {candidate.caveat && <Icon of={TriangleAlert} className="warning" />}
              </span>
            </button>
          ))}
          {candidates.length === 0 && (
            <p className="empty">Type a colour such as #0A84FF, or drop a picture.</p>
          )}
        </div>
        <div className="recipe">
          {children}
          <div className="form-field">
            <label htmlFor="seed">Brand colour</label>
            <span className="seed-field">
              <input
                type="color"
                aria-label="Pick the brand colour"
                value={formatHex(seed ?? BLACK, 'none')}
                onChange={(event) => {
                  type(event.target.value);
                }}
              />
              <input
                id="seed"
                className="input mono"
                autoFocus
                value={typed}
                {...faultProps('seed-fault', fault)}
                onChange={(event) => {
                  type(event.target.value);
                }}
              />
            </span>
            {fault !== undefined && (
              <p id="seed-fault" className="field-fault" role="status">
                {fault}
              </p>
            )}
          </div>
          <DropZone label="Take the colours from a picture" onFiles={takePicture}>
            <span className="invitation">
              <Icon of={ImagePlus} /> {picture?.name ?? 'Or drop a picture'}
            </span>
          </DropZone>
          <Segments
            label="Brightness"
            options={['dark', 'light'] as const}
            value={brightness}
            onChange={setBrightness}
          />
          <p className="warning" role="status">
            {candidates.find(({ caveat }) => caveat)?.caveat}
          </p>
          {swatches.length === 0 && (
            <p className="warning">
              None of this theme’s colours has a name that says what it is for, such as background or accent.
            </p>
          )}
          {doc && swatches.length > 0 && (
            <ul className="lock-list" aria-label="Colours to keep">
              {swatches.map(({ control, name, color }) => (
                <li key={sourceKey(control.source)}>
                  <span className="swatch checkered">
                    <span style={{ background: toCss(color) }} />
                  </span>
                  <span className="control-label">
                    <Wrapping text={control.key ? control.label : name} />
                  </span>
                  <LockButton control={control} isOffered />
                </li>
              ))}
            </ul>
          )}
        </div>
      </div>
      <div className="dialog-actions">
        <span className="grow muted">
          Click the one that you like. The brand colour and locked colours stay exactly as they are.
        </span>
        <Button onPress={cancel}>Cancel</Button>
      </div>
    </Dialog>
  );
}
