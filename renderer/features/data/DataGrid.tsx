// React Aria's table keeps the arrow keys for itself, and so cannot hold a cell that is typed into.
import {
  useCallback,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactElement,
} from 'react';
import type { Column, Row, Table, Tables } from '../../../shared/formats/contract/tables';
import { clamp } from '../../../shared/scene/box';
import { quote } from '../../../shared/wording';
import { useDocument } from '../../document/context';
import { takeOne } from '../../platform/dialogs/refusals';
import { inBackground } from '../../platform/notices/notices';
import { CellText, DeleteButton, PictureCell, TextCell } from './cells';
import { setPicture } from './change';
import { paste } from './open';

/** In CSS pixels, as in the stylesheet. */
const ROW_HEIGHT = 28;
/** More than the tallest window shows. Only these are in the page. */
const ROWS_DRAWN = 60;
const PAGE = 8;
const NO_ROWS: readonly Row[] = [];

function widthOf({ shows, read, label }: Column): string {
  const least = shows === 'number' || shows === 'picture' ? 64 : read ? 124 : 140;
  return `minmax(${Math.max(least, 7 * label.length + 20)}px, ${shows === undefined && !read ? 260 : 0}px)`;
}

interface DataGridProps {
  table: Table;
  tables: Tables;
  showsAll: boolean;
}

/** One stop for the Tab key. The last row is empty, and typing in it adds one. */
export function DataGrid({ table, tables, showsAll }: DataGridProps): ReactElement {
  const doc = useDocument();
  const rows = tables[table.id] ?? NO_ROWS;
  const [wanted, setWanted] = useState({ row: 0, column: table.columns[0]?.id, moves: 0 });
  const [top, setTop] = useState(0);
  const grid = useRef<HTMLDivElement>(null);

  const used = useMemo(() => new Set(rows.flatMap((row) => Object.keys(row))), [rows]);
  const columns = table.columns.filter(
    ({ id, isUsual }) => showsAll || isUsual === true || used.has(id) || id === wanted.column,
  );
  const rowCount = Math.min(rows.length + 1, table.mostRows);
  const row = Math.min(wanted.row, rowCount - 1);
  // The place after the last column is that of the button which deletes the row.
  const at =
    wanted.column === undefined ? columns.length : columns.findIndex(({ id }) => id === wanted.column);
  const faultOf = useFaults(table, rows);

  const focusCell = useCallback(() => {
    if (wanted.moves > 0)
      grid.current?.querySelector<HTMLElement>('[data-active] :is(input, button)')?.focus();
  }, [wanted]);
  useLayoutEffect(focusCell, [focusCell]);
  useLayoutEffect(() => {
    // The focus falls to the body when its row goes.
    if (document.activeElement === document.body) focusCell();
  }, [focusCell, row]);

  const moveTo = (toRow: number, toColumn: number): void => {
    const column = columns[clamp(toColumn, 0, columns.length)]?.id;
    setWanted({ row: clamp(toRow, 0, rowCount - 1), column, moves: wanted.moves + 1 });
  };
  // A cell that is being typed into keeps the keys that it needs.
  const onKeyDown = (event: KeyboardEvent): void => {
    const isFar = event.ctrlKey || event.metaKey;
    const targets: Partial<Record<string, [number, number]>> = {
      ArrowUp: [isFar ? 0 : row - 1, at],
      ArrowDown: [isFar ? rowCount : row + 1, at],
      ArrowLeft: [row, at - 1],
      ArrowRight: [row, at + 1],
      Home: [isFar ? 0 : row, 0],
      End: [isFar ? rowCount : row, columns.length - 1],
      PageUp: [row - PAGE, at],
      PageDown: [row + PAGE, at],
    };
    const target = event.altKey ? undefined : targets[event.key];
    if (!target) return;
    event.preventDefault();
    moveTo(...target);
  };
  const onPaste = (event: ClipboardEvent): void => {
    const text = event.clipboardData.getData('text/plain');
    const files = [...event.clipboardData.files];
    const column = columns[at];
    const isBlock = /[\t\r\n]/.test(text);
    if (!isBlock && !(files.length > 0 && column?.shows === 'picture')) return;
    event.preventDefault();
    inBackground(
      isBlock || !column
        ? paste(doc, text, table, row, columns.slice(at))
        : takeOne(files, 'image/*', (file) => setPicture(doc, table, row, column.id, file)),
    );
  };

  const first = clamp(Math.floor(top / ROW_HEIGHT) - PAGE, 0, rowCount - 1);
  const inView = Array.from({ length: Math.min(ROWS_DRAWN, rowCount - first) }, (_, index) => first + index);
  // The row that has the focus stays, however far it is scrolled away.
  const drawn = [...new Set([...inView, row])].sort((a, b) => a - b);
  const layout = { gridTemplateColumns: `48px ${columns.map(widthOf).join(' ')} 32px` };
  const cellProps = (index: number, place: number): object => ({
    role: 'gridcell',
    'data-active': (index === row && place === at) || undefined,
    onMouseDown(event: MouseEvent) {
      if (index === row && place === at) return;
      event.preventDefault();
      moveTo(index, place);
    },
  });
  const fault = faultOf(rows[row], columns[at]);

  return (
    <>
      <div
        ref={grid}
        className="data-grid"
        role="grid"
        aria-label={table.label}
        aria-rowcount={rowCount + 1}
        onKeyDown={onKeyDown}
        onPaste={onPaste}
        onScroll={({ currentTarget }) => {
          setTop(currentTarget.scrollTop);
        }}
      >
        <div role="row" aria-rowindex={1} className="data-head" style={layout}>
          {['Row', ...columns.map(({ label }) => label), 'Delete'].map((label, index) => (
            <div key={label} role="columnheader" data-shows={columns[index - 1]?.shows}>
              <span className={columns[index - 1] ? undefined : 'visually-hidden'}>{label}</span>
            </div>
          ))}
        </div>
        <div role="rowgroup" style={{ height: rowCount * ROW_HEIGHT }}>
          {drawn.map((index) => (
            <div
              key={index}
              role="row"
              aria-rowindex={index + 2}
              style={{ ...layout, top: index * ROW_HEIGHT }}
            >
              <div role="rowheader">{index < rows.length ? index + 1 : 'New'}</div>
              {columns.map((column, place) => {
                const cell = { table, column, row: index, text: rows[index]?.[column.id] ?? '' };
                const isActive = index === row && place === at;
                const cellFault = faultOf(rows[index], column);
                return (
                  <div
                    key={column.id}
                    {...cellProps(index, place)}
                    data-shows={column.shows}
                    aria-invalid={cellFault !== undefined || undefined}
                    title={cellFault}
                  >
                    {column.shows === 'picture' ? (
                      <PictureCell {...cell} isActive={isActive} />
                    ) : isActive ? (
                      <TextCell
                        {...cell}
                        onDone={(down, across) => {
                          const wraps = across > 0 && at === columns.length - 1;
                          moveTo(row + (wraps ? 1 : down), wraps ? 0 : at + across);
                        }}
                      />
                    ) : (
                      <CellText {...cell} />
                    )}
                  </div>
                );
              })}
              <div {...cellProps(index, columns.length)}>
                <DeleteButton
                  table={table}
                  row={index}
                  exists={index < rows.length}
                  isActive={index === row && at === columns.length}
                />
              </div>
            </div>
          ))}
        </div>
      </div>
      {rows.length === 0 && (
        <p className="empty data-hint">
          {table.hint}
          <br />
          Type, paste from a spreadsheet, or drop a CSV file or an export. None of it is packed.
        </p>
      )}
      <p className="data-fault error" role="status">
        {fault}
      </p>
    </>
  );
}

/** Says what is wrong with a cell. The preview leaves such a cell out. */
function useFaults(
  table: Table,
  rows: readonly Row[],
): (row: Row | undefined, column: Column | undefined) => string | undefined {
  const others = useMemo(
    () =>
      new Map(
        table.columns.map(({ id, read }) => [id, read ? [...new Set(rows.map((row) => row[id] ?? ''))] : []]),
      ),
    [table, rows],
  );
  return (row, column) => {
    const text = column && row?.[column.id]?.trim();
    const reading = text ? column.read?.(text, others.get(column.id) ?? []) : undefined;
    return typeof reading === 'object' ? `${quote(text)} ${reading.fault}.` : undefined;
  };
}
