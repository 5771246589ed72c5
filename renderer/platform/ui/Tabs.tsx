// React Aria's tabs draw all that lies in them twice to collect the tabs, which for two whole panes slows the start.
import type { KeyboardEvent, ReactElement, ReactNode } from 'react';

interface TabsProps {
  /** Ties the list to its panel. */
  group: string;
  value: string;
}

interface TabListProps extends TabsProps {
  label: string;
  tabs: readonly { id: string; label: string }[];
  onChange: (id: string) => void;
}

/** One stop for the Tab key. The arrow keys, Home and End choose within it. */
export function TabList({ group, value, label, tabs, onChange }: TabListProps): ReactElement {
  const move = (event: KeyboardEvent, from: number): void => {
    const to = { ArrowLeft: from - 1, ArrowRight: (from + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    const tab = to === undefined || event.altKey ? undefined : tabs.at(to);
    if (!tab) return;
    event.preventDefault();
    document.getElementById(`${group}-${tab.id}`)?.focus();
    onChange(tab.id);
  };
  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {tabs.map((tab, index) => (
        <button
          key={tab.id}
          id={`${group}-${tab.id}`}
          type="button"
          role="tab"
          className="tab"
          tabIndex={tab.id === value ? 0 : -1}
          aria-selected={tab.id === value}
          aria-controls={tab.id === value ? group : undefined}
          onClick={() => {
            onChange(tab.id);
          }}
          onKeyDown={(event) => {
            move(event, index);
          }}
        >
          {tab.label}
        </button>
      ))}
    </div>
  );
}

interface TabPanelProps extends TabsProps {
  className: string;
  children: ReactNode;
}

/** A stop of its own, so that the keyboard can scroll one that holds no control. */
export function TabPanel({ group, value, className, children }: TabPanelProps): ReactElement {
  return (
    <div id={group} className={className} role="tabpanel" tabIndex={0} aria-labelledby={`${group}-${value}`}>
      {children}
    </div>
  );
}
