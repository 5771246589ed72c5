import { MousePointerClick } from 'lucide';
import { useId, useState, type ReactElement } from 'react';
import { useInspection, usePanes, useSelection } from '../../../document/context';
import { Icon } from '../../../platform/ui/Icon';
import { TabList, TabPanel } from '../../../platform/ui/Tabs';
import { ControlGroups, WhileReadable } from '../ControlGroups';
import { SharedSheet, Sheet } from './Sheet';
import './design.css';

const TABS = [
  { id: 'design', label: 'Design' },
  { id: 'all', label: 'All properties' },
];

/** The selected block's properties: those that act on it, or every key that it may have. */
export function DesignPane(): ReactElement {
  const group = useId();
  const [tab, setTab] = useState('design');
  if (usePanes((state) => state.soughtProperty) && tab !== 'design') setTab('design');
  return (
    <section className="pane" aria-label="Properties">
      <div className="pane-bar">
        <TabList group={group} value={tab} label="Properties" tabs={TABS} onChange={setTab} />
      </div>
      <TabPanel
        key={tab}
        group={group}
        value={tab}
        className={tab === 'all' ? 'inspector' : 'inspector design'}
      >
        <Selected showsAll={tab === 'all'} />
      </TabPanel>
    </section>
  );
}

function Selected({ showsAll }: { showsAll: boolean }): ReactElement {
  const inspection = useInspection();
  const others = useSelection((state) => state.others);
  const item = inspection?.path.at(-1);
  if (!inspection || !item)
    return (
      <p className="empty">
        <Icon of={MousePointerClick} size={24} />
        Click a block in the picture, the outline or the JSON.
      </p>
    );
  const { absence, groups, sheet } = inspection;
  if (!sheet)
    return <p className="empty">{item.label} is a layer. Layers are painted in the order of their names.</p>;
  return (
    <>
      {absence && <p className="absence">{absence}</p>}
      {showsAll ? (
        <ControlGroups key={item.id} groups={groups} />
      ) : (
        <WhileReadable>
          {others.length > 0 ? (
            <SharedSheet describe={sheet} others={others} />
          ) : (
            <Sheet key={item.id} describe={sheet} kind={item.kind} />
          )}
        </WhileReadable>
      )}
    </>
  );
}
