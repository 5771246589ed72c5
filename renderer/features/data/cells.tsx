import { ImagePlus, Trash2 } from 'lucide';
import { useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Column, Table, Tables } from '../../../shared/formats/contract/tables';
import { withCells } from '../../../shared/tables/tables';
import { AssetSample } from '../../canvas/AssetSample';
import { useBuffers, useDocument } from '../../document/context';
import type { Gesture } from '../../document/undo-history';
import { takeOne } from '../../platform/dialogs/refusals';
import { inBackground, notifyFailure } from '../../platform/notices/notices';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { deleteRow, rulesOf, setCells, setPicture, setTables, tablesOf } from './change';

interface CellProps {
  table: Table;
  column: Column;
  row: number;
  text: string;
}

function Swatch({ column, text }: Pick<CellProps, 'column' | 'text'>): ReactElement | null {
  const reading = column.shows === 'color' ? column.read?.(text.trim(), []) : undefined;
  if (typeof reading !== 'string' || reading === '') return null;
  return <span className="data-swatch" style={{ background: `#${reading.slice(-6)}` }} />;
}

export function CellText({ column, text }: CellProps): ReactElement {
  return (
    <>
      <Swatch column={column} text={text} />
      <span className="data-text">{text}</span>
    </>
  );
}

/** All that is typed into one cell is one undo step, worked out from the tables as they were before it. */
interface Typing {
  gesture: Gesture;
  before: Tables;
  after: Tables;
}

/** As in a spreadsheet, typing replaces the text, and Enter or a second click goes into it. */
export function TextCell({
  onDone,
  ...cell
}: CellProps & { onDone: (down: number, across: number) => void }): ReactElement {
  const { table, column, row, text } = cell;
  const doc = useDocument();
  const typing = useRef<Typing>(undefined);
  const [isInside, setInside] = useState(false);

  const write = (change: (before: Tables) => Tables): void => {
    try {
      const now = tablesOf(doc);
      const { gesture, before } =
        typing.current?.after === now ? typing.current : { gesture: Symbol('cell'), before: now };
      setTables(doc, change(before), gesture);
      typing.current = { gesture, before, after: tablesOf(doc) };
    } catch (error) {
      notifyFailure(error);
    }
  };
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    const { key, shiftKey, currentTarget: input, nativeEvent } = event;
    if (nativeEvent.isComposing || (isInside && ['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key))) {
      event.stopPropagation();
      return;
    }
    if (key === 'Enter' && !isInside) {
      setInside(true);
      input.setSelectionRange(text.length, text.length);
    } else if (isInside && (key === 'Enter' || key === 'Tab')) {
      const step = shiftKey ? -1 : 1;
      setInside(false);
      onDone(key === 'Enter' ? step : 0, key === 'Tab' ? step : 0);
    } else if (isInside && key === 'Escape') {
      if (typing.current) write((before) => before);
      setInside(false);
      requestAnimationFrame(() => {
        input.select();
      });
    } else return;
    event.preventDefault();
  };

  return (
    <>
      <Swatch column={column} text={text} />
      <input
        aria-label={`${column.label}, row ${row + 1}`}
        value={text}
        spellCheck={false}
        autoComplete="off"
        onKeyDown={onKeyDown}
        onFocus={({ target }) => {
          target.select();
        }}
        onMouseDown={() => {
          setInside(true);
        }}
        onBlur={() => {
          setInside(false);
          typing.current = undefined;
        }}
        onChange={({ target: { value } }) => {
          // Delete only empties the cell, and the arrow keys still move on.
          if (value !== '') setInside(true);
          write((before) => withCells(before, rulesOf(doc).tables, table, row, [{ [column.id]: value }]));
        }}
      />
    </>
  );
}

/** Takes a picture by a drop, a paste or the file dialog. Delete takes it out. */
export function PictureCell({
  table,
  column,
  row,
  text,
  isActive,
}: CellProps & { isActive: boolean }): ReactElement {
  const doc = useDocument();
  const file = useBuffers((state) => state.files.get(text));
  const chooser = useRef<HTMLInputElement>(null);
  const take = (given: FileList | null): void => {
    inBackground(
      takeOne([...(given ?? [])], 'image/*', (picture) => setPicture(doc, table, row, column.id, picture)),
    );
  };
  return (
    <>
      <button
        type="button"
        className="data-picture"
        tabIndex={isActive ? 0 : -1}
        aria-label={`${column.label}, row ${row + 1}`}
        title={text === '' ? 'Choose or drop a picture' : 'Choose another picture. Delete takes it out'}
        onClick={() => chooser.current?.click()}
        onKeyDown={({ key }) => {
          if (text !== '' && (key === 'Delete' || key === 'Backspace'))
            inBackground(setCells(doc, table, row, [{ [column.id]: '' }]));
        }}
        onDrop={(event) => {
          // Tells the window, which would add the picture to the theme, that the drop is dealt with.
          event.preventDefault();
          take(event.dataTransfer.files);
        }}
      >
        {file?.kind === 'asset' ? (
          <AssetSample theme={doc.handle} file={file} />
        ) : text === '' ? (
          <Icon of={ImagePlus} />
        ) : (
          <span className="data-text">{text}</span>
        )}
      </button>
      <input
        ref={chooser}
        type="file"
        accept="image/*"
        hidden
        onChange={({ target }) => {
          take(target.files);
          target.value = '';
        }}
      />
    </>
  );
}

interface DeleteButtonProps {
  table: Table;
  row: number;
  exists: boolean;
  isActive: boolean;
}

export function DeleteButton({ table, row, exists, isActive }: DeleteButtonProps): ReactElement {
  const doc = useDocument();
  return (
    <IconButton
      icon={Trash2}
      label={`Delete row ${row + 1}`}
      className="small"
      tabIndex={isActive ? 0 : -1}
      aria-disabled={!exists}
      onClick={() => {
        if (exists) inBackground(deleteRow(doc, table, row));
      }}
    />
  );
}
