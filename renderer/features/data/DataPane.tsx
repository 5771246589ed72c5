import { ChevronsDownUp, ChevronsUpDown, Eraser, FileUp, X } from 'lucide';
import { useEffect, useId, useState, type ReactElement } from 'react';
import { messageOf } from '../../../shared/errors';
import type { TableRules, Tables } from '../../../shared/formats/contract/tables';
import { hasRows, tablesIn } from '../../../shared/tables/tables';
import type { ThemeFile } from '../../../shared/theme/files';
import { formatNumber } from '../../../shared/wording';
import { useBuffers, useDisplay, useDocument, usePanes } from '../../document/context';
import { commandProps } from '../../platform/commands';
import { inBackground, notify } from '../../platform/notices/notices';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';
import { TabList } from '../../platform/ui/Tabs';
import { changeTables, rulesOf } from './change';
import { DataGrid } from './DataGrid';
import './data.css';

function attemptTables(
  file: ThemeFile | undefined,
  note: TableRules['note'],
): { tables: Tables; fault?: string } {
  try {
    return { tables: tablesIn(file, note) };
  } catch (error) {
    return { tables: {}, fault: messageOf(error) };
  }
}

/** The designer's own data, under the other panes so that the preview follows each key. */
export function DataPane(): ReactElement | null {
  const doc = useDocument();
  const rules = rulesOf(doc);
  const { note, tables: described, dataSet } = rules;
  const file = useBuffers((state) => state.files.get(note.path));
  const wanted = usePanes((state) => state.dataTable);
  const isShown = useDisplay(({ viewing }) => (viewing.data ?? dataSet) === dataSet);
  const [isTall, setTall] = useState(false);
  const [showsAll, setShowsAll] = useState(false);
  const group = useId();
  const { tables, fault } = attemptTables(file, note);
  useEffect(() => {
    // So that a first paste or key has somewhere to go.
    if (!doc.files.has(note.path)) document.getElementById(group)?.querySelector('input')?.focus();
  }, [doc, note, group]);
  const table = described.find(({ id }) => id === wanted) ?? described[0];
  if (!table) return null;

  const tabs = described.map(({ id, label, mostRows }) => {
    const rows = tables[id]?.length ?? 0;
    return { id, label: rows > 0 && mostRows > 1 ? `${label} ${formatNumber(rows)}` : label };
  });
  const clear = async (): Promise<void> => {
    if (await changeTables(doc, () => ({})))
      notify('All tables are empty, and the sample is back. Undo restores them.');
  };

  return (
    <section className="pane data-pane" aria-label="Data" data-tall={isTall || undefined}>
      <div className="pane-bar">
        <TabList
          group={group}
          value={table.id}
          label="Tables"
          tabs={tabs}
          onChange={(dataTable) => {
            doc.panes.set({ dataTable });
          }}
        />
        <div className="pane-tools">
          {!isShown && hasRows(tables) && (
            <Button
              className="small"
              onPress={() => {
                doc.display.changeViewing({ data: undefined });
              }}
            >
              Show in the preview
            </Button>
          )}
          <label className="check">
            <input
              type="checkbox"
              checked={showsAll}
              onChange={({ target }) => {
                setShowsAll(target.checked);
              }}
            />
            All columns
          </label>
          <button type="button" className="button small" {...commandProps('openData')}>
            <Icon of={FileUp} /> <span className="wide-only">Open…</span>
          </button>
          <IconButton
            icon={Eraser}
            label="Empty all tables"
            disabled={!hasRows(tables)}
            onClick={() => {
              inBackground(clear());
            }}
          />
          <IconButton
            icon={isTall ? ChevronsDownUp : ChevronsUpDown}
            label={isTall ? 'Make the table shorter' : 'Make the table taller'}
            onClick={() => {
              setTall(!isTall);
            }}
          />
          <IconButton icon={X} label="Close the table" {...commandProps('toggleData')} />
        </div>
      </div>
      <div id={group} className="data-body" role="tabpanel" aria-labelledby={`${group}-${table.id}`}>
        {fault === undefined ? (
          <DataGrid key={table.id} table={table} tables={tables} showsAll={showsAll} />
        ) : (
          <div className="empty whole" role="alert">
            <span className="error">{fault}</span>
            <Button
              onPress={() => {
                doc.panes.showFile(note.path);
                doc.panes.showCode();
              }}
            >
              Show the file
            </Button>
          </div>
        )}
      </div>
    </section>
  );
}
