import { useMemo, useState, type ReactElement, type SubmitEvent } from 'react';
import { messageOf } from '../../../shared/errors';
import type { Column, Row, Table, Tables } from '../../../shared/formats/contract/tables';
import {
  assign,
  columnsOf,
  headingAt,
  LEFT_OUT,
  rowsOf,
  unknownColumns,
  type Sheet,
} from '../../../shared/tables/sheet';
import { rowOf } from '../../../shared/tables/tables';
import { count, listOf, quote } from '../../../shared/wording';
import { Dialog } from '../../platform/ui/Dialog';
import { Select } from '../../platform/ui/Select';
import './data.css';

export interface SheetRows {
  table: Table;
  rows: readonly Row[];
  notes: readonly string[];
}

export function attemptRows(sheet: Sheet): SheetRows | { fault: string } {
  try {
    return { table: sheet.table, ...rowsOf(sheet) };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

/** Those that the file lacks, and that say which of the present rows it replaces. */
export function askedColumns({ table, assigned }: Sheet, present: Tables): Column[] {
  const lacking = table.columns.filter(({ id, isAsked }) => isAsked && !assigned.includes(id));
  return present[table.id]?.length ? lacking : [];
}

interface ColumnsDialogProps {
  first: Sheet;
  tables: readonly Table[];
  present: Tables;
  onClose: (read?: SheetRows) => void;
}

/** Shows what each of a file's columns is taken for, and lets the designer say otherwise. */
export function ColumnsDialog({ first, tables, present, onClose }: ColumnsDialogProps): ReactElement {
  const [sheet, setSheet] = useState(first);
  const [answers, setAnswers] = useState<Row>({});
  const { table, assigned, lines, headings } = sheet;
  const attempt = useMemo(() => attemptRows(sheet), [sheet]);
  const unknown = unknownColumns(sheet);
  const asked = askedColumns(sheet, present);
  const answerFor = ({ id }: Column): string => answers[id] ?? present[table.id]?.at(-1)?.[id] ?? '';
  const [answerFault] = asked.flatMap((column) => {
    const reading = column.read?.(answerFor(column).trim(), []);
    return typeof reading === 'object'
      ? `${column.label}: ${quote(answerFor(column))} ${reading.fault}.`
      : [];
  });
  const fault = 'fault' in attempt ? attempt.fault : answerFault;
  const options = [{ id: LEFT_OUT, label: 'Leave out' }, ...columnsOf(table)];

  const cancel = (): void => {
    onClose();
  };
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    if ('fault' in attempt || fault !== undefined) return;
    const common = rowOf(Object.fromEntries(asked.map((column) => [column.id, answerFor(column).trim()])));
    onClose({ ...attempt, rows: attempt.rows.map((row) => ({ ...common, ...row })) });
  };
  const choose = (index: number, id: string): void => {
    setSheet({
      ...sheet,
      assigned: assigned.map((old, at) => (at === index ? id : old === id ? LEFT_OUT : old)),
    });
  };

  return (
    <Dialog title={`Columns of ${sheet.name}`} className="data-columns" onDismiss={cancel}>
      <form onSubmit={submit}>
        {unknown.length > 0 && (
          <p className="callout warning">
            Not understood:{' '}
            {listOf(
              unknown.map((index) => quote(headingAt(sheet, index))),
              'and',
            )}
            . A column that you do not assign is left out.
          </p>
        )}
        <div className="data-answers">
          <label className="form-field">
            Table
            <Select
              label="Table"
              options={tables}
              value={table.id}
              onChange={(id) => {
                const chosen = tables.find((each) => each.id === id) ?? table;
                setSheet({ ...sheet, table: chosen, assigned: assign(chosen, headings.cells) });
              }}
            />
          </label>
          {asked.map((column) => (
            <label key={column.id} className="form-field">
              {column.label}
              <input
                className="input"
                value={answerFor(column)}
                onChange={({ target }) => {
                  setAnswers({ ...answers, [column.id]: target.value });
                }}
              />
            </label>
          ))}
        </div>
        {asked.length > 0 && (
          <p className="muted">
            These rows replace those of the same{' '}
            {listOf(
              table.columns.filter(({ isAsked }) => isAsked).map(({ label }) => label.toLowerCase()),
              'and',
            )}
            .
          </p>
        )}
        <table>
          <thead>
            <tr>
              <th>Heading</th>
              <th>First cells</th>
              <th>Column</th>
            </tr>
          </thead>
          <tbody>
            {assigned.map((id, index) => {
              const cells = lines.map((line) => line.cells[index]).filter(Boolean);
              return (
                cells.length > 0 && (
                  <tr key={index}>
                    <th scope="row" className={id === undefined ? 'warning' : undefined}>
                      {headingAt(sheet, index)}
                    </th>
                    <td className="muted">{cells.slice(0, 3).join(', ')}</td>
                    <td>
                      <Select
                        label={`Column for ${headingAt(sheet, index)}`}
                        options={options}
                        value={id ?? LEFT_OUT}
                        onChange={(chosen) => {
                          choose(index, chosen);
                        }}
                      />
                    </td>
                  </tr>
                )
              );
            })}
          </tbody>
        </table>
        <p className="field-fault" role="alert">
          {fault}
        </p>
        <div className="dialog-actions">
          <button type="button" className="button" onClick={cancel}>
            Cancel
          </button>
          <button type="submit" className="button primary" disabled={fault !== undefined} autoFocus>
            {'rows' in attempt ? `Add ${count(attempt.rows.length, table.noun)}` : 'Add'}
          </button>
        </div>
      </form>
    </Dialog>
  );
}
