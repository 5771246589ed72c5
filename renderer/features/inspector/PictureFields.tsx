import { ArrowDown, ArrowUp, ImagePlus, X } from 'lucide';
import { use, type ReactElement } from 'react';
import type { JsonChange } from '../../../shared/document/json-edit';
import { childPointer, sameSource } from '../../../shared/document/pointer';
import { StudioError } from '../../../shared/errors';
import type {
  GalleryControl,
  PictureChoice,
  PictureControl,
} from '../../../shared/formats/contract/controls';
import type { PicturePlace } from '../../../shared/formats/contract/pictures';
import { describeSlotSize, type PictureSlot } from '../../../shared/theme/picture-slot';
import { count, formatBytes } from '../../../shared/wording';
import { useBuffers, useDocument } from '../../document/context';
import { editFile, setControl } from '../../document/edit';
import { paintPicture } from '../../document/painted-pictures';
import { reportRefusals, takeEach } from '../../platform/dialogs/refusals';
import { inBackground } from '../../platform/notices/notices';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { DropZone } from '../../platform/ui/DropZone';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { Name } from '../../platform/ui/Name';
import { ComposeContext } from './composer';
import { Block, type FieldProps } from './Field';
import { importPicture } from './import-picture';
import { Thumbnail } from './Thumbnail';

export function PictureField({ control }: FieldProps<PictureControl>): ReactElement {
  const doc = useDocument();
  const { value, label, slot } = control;
  const compose = use(ComposeContext);
  const placeNow = (): PicturePlace | undefined =>
    doc.design.pictures?.places(doc.files).find(({ source }) => sameSource(source, control.source));
  const take = async ([file]: File[]): Promise<void> => {
    const place = placeNow();
    // A dropped cover is a finished one.
    const isTakenAsIs = !place || !compose || place.kind === 'cover' || (await compose(doc, place, file));
    if (file && isTakenAsIs) await importPicture(doc, control, file, (reference) => reference);
  };
  const composer = compose && placeNow() && (
    <button
      type="button"
      className="link"
      aria-label={`Compose ${label}`}
      onClick={() => {
        const place = placeNow();
        if (place) inBackground(compose(doc, place));
      }}
    >
      Compose…
    </button>
  );
  const remover = control.canUnset && (
    <IconButton
      icon={X}
      className="small"
      label={`Remove ${label}`}
      onClick={() => {
        setControl(doc, control, undefined);
      }}
    />
  );
  return (
    <Block
      control={control}
      aside={
        <span className="picture-actions">
          {composer}
          {remover}
        </span>
      }
    >
      <DropZone label={`${value ? 'Replace' : 'Choose'} ${label}`} onFiles={take}>
        {value ? (
          <>
            <Thumbnail path={value.path} slot={slot} />
            <Caption choice={value} />
          </>
        ) : (
          <Invitation slot={slot} text="Drop a picture" />
        )}
      </DropZone>
    </Block>
  );
}

export function GalleryField({ control }: FieldProps<GalleryControl>): ReactElement {
  const doc = useDocument();
  const { value, label, slot, most, source } = control;
  const itemAt = (index: number): string => childPointer(source.pointer, index);

  const take = async (files: File[]): Promise<void> => {
    const references = value.map(({ reference }) => reference);
    // One undo step for them all. A bad file takes up no room.
    const gesture = Symbol('import');
    const append = (reference: string): string[] => {
      references.push(reference);
      return [...references];
    };
    const refusals = await takeEach(files, async (file) => {
      if (references.length >= most)
        throw new StudioError(
          'limit/pictures',
          `${file.name} was left out, since there is room for only ${count(most, slot.label)}.`,
        );
      await importPicture(doc, control, file, append, gesture);
    });
    await reportRefusals(refusals);
  };
  const swap = (index: number, other: number): void => {
    const put = (to: number, from: number): JsonChange => ({
      kind: 'set',
      pointer: itemAt(to),
      value: value[from]?.reference ?? '',
    });
    editFile(doc, source.file, [put(index, other), put(other, index)]);
  };
  const screens = (): Choice[] =>
    (doc.design.pictures?.places(doc.files) ?? []).flatMap((place) => {
      const { kind, current, usual, label: name } = place;
      if (kind !== 'view' || current !== undefined || !usual) return [];
      const choose = (): void => {
        inBackground(paintPicture(doc, place, usual));
      };
      return { id: place.slot.stem, label: name, choose };
    });
  const remove = (index: number): void => {
    editFile(doc, source.file, [{ kind: 'remove', pointer: itemAt(index), prune: true }]);
  };

  return (
    <Block
      control={control}
      aside={
        <span className="picture-actions">
          {screens().length > 0 && (
            <Choices label="Add a screen" className="link" button="Add a screen" choices={screens} />
          )}
          <span className="muted">
            {value.length} of {most}
          </span>
        </span>
      }
    >
      <ol className="picture-list">
        {value.map((choice, index) => (
          <li key={index}>
            <Thumbnail path={choice.path} slot={slot} />
            <Caption choice={choice} />
            <span className="picture-order">
              <IconButton
                icon={ArrowUp}
                className="small"
                label={`Move ${slot.label} ${index + 1} earlier`}
                disabled={index === 0}
                onClick={() => {
                  swap(index, index - 1);
                }}
              />
              <IconButton
                icon={ArrowDown}
                className="small"
                label={`Move ${slot.label} ${index + 1} later`}
                disabled={index === value.length - 1}
                onClick={() => {
                  swap(index, index + 1);
                }}
              />
            </span>
            <IconButton
              icon={X}
              className="small"
              label={`Remove ${slot.label} ${index + 1}`}
              onClick={() => {
                remove(index);
              }}
            />
          </li>
        ))}
      </ol>
      {value.length < most && (
        <DropZone label={`Add ${label}`} takesSeveral onFiles={take}>
          <Invitation slot={slot} text="Drop pictures" />
        </DropZone>
      )}
    </Block>
  );
}

function Invitation({ slot, text }: { slot: PictureSlot; text: string }): ReactElement {
  return (
    <span
      className="invitation"
      title={`It will be fitted to ${describeSlotSize(slot)} and ${formatBytes(slot.maxBytes)}.`}
    >
      <Icon of={ImagePlus} /> {text}
    </span>
  );
}

function Caption({ choice: { reference, path } }: { choice: PictureChoice }): ReactElement {
  const file = useBuffers((state) => state.files.get(path ?? ''));
  const size = file?.kind === 'asset' ? file.picture?.size : undefined;
  const facts =
    file?.kind === 'asset'
      ? file.picture?.mark === undefined
        ? [size && `${size.width} × ${size.height}`, formatBytes(file.bytes)]
        : ['Follows the theme']
      : ['Not found'];
  return (
    <span className="picture-caption" title={reference}>
      <Name text={reference.split('/').at(-1) ?? ''} />
      <small className="muted">{facts.map((fact) => fact && <span key={fact}>{fact}</span>)}</small>
    </span>
  );
}
