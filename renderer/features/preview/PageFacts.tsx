import { Globe, MousePointerClick, WifiOff } from 'lucide';
import type { ReactElement } from 'react';
import type { Assembly } from '../../../shared/page/assemble';
import type { Page } from '../../../shared/page/page';
import { count, formatNumber } from '../../../shared/wording';
import type { FrameMessage } from '../../canvas/page/messages';
import { useDocument } from '../../document/context';
import { runCommand } from '../../platform/commands';
import { Flyout } from '../../platform/ui/Flyout';
import { Icon } from '../../platform/ui/Icon';
import { allowNetwork } from './network';

export interface Reports {
  picked?: Extract<FrameMessage, { kind: 'picked' }>;
  counted?: Extract<FrameMessage, { kind: 'counted' }>;
  blocked: readonly string[];
}

interface PageFactsProps {
  page: Page;
  assembly: Assembly;
  reports: Reports;
  isOnline: boolean;
}

const MOST_LISTED = 100;

/** Under the pages: what styles the clicked element, what the page stands in for, and what it did not load. */
export function PageFacts({ page, assembly, reports, isOnline }: PageFactsProps): ReactElement {
  const doc = useDocument();
  const { picked, counted, blocked } = reports;
  const tokens = picked?.variables.flatMap((name) => page.tokens.get(name) ?? []) ?? [];
  const missing = [
    ...new Set([
      ...assembly.omissions.filter(({ isRemote }) => !(isRemote && isOnline)).map(({ url }) => url),
      ...blocked,
    ]),
  ];

  return (
    <div className="page-facts">
      <p className="page-tokens" role="status">
        <Icon of={MousePointerClick} />
        {picked ? <code>{picked.element}</code> : 'Click an element to see its tokens.'}
        {picked && tokens.length === 0 && 'No token styles it.'}
        {tokens.map(({ label, source }) => (
          <button
            key={label}
            type="button"
            className="chip"
            onClick={() => {
              doc.selection.select({ origin: 'palette', source });
            }}
          >
            {label}
          </button>
        ))}
      </p>
      <div className="page-state">
        <span className="page-note" title={page.note}>
          {page.note ??
            (counted &&
              `${formatNumber(counted.matched)} of ${count(counted.total, 'selector')} ${counted.matched === 1 || counted.total === 1 ? 'matches' : 'match'}`)}
        </span>
        <span className="grow">
          {page.note && doc.format.reference && (
            <button
              type="button"
              className="link"
              onClick={() => {
                runCommand('addApp');
              }}
            >
              Choose its folder…
            </button>
          )}
        </span>
        <Flyout
          label="What is loaded"
          button={
            <>
              <Icon of={isOnline ? Globe : WifiOff} className={missing.length > 0 ? 'warning' : ''} />
              {missing.length > 0
                ? `${formatNumber(missing.length)} not loaded`
                : isOnline
                  ? 'Online'
                  : 'Offline'}
            </>
          }
        >
          <label className="check">
            <input
              type="checkbox"
              checked={isOnline}
              onChange={(event) => {
                allowNetwork(doc, event.target.checked);
              }}
            />
            Let this theme load from the network
          </label>
          <p className="muted">The sites that it names will see your address.</p>
          <ul className="not-loaded mono" aria-label="Not loaded">
            {missing.slice(0, MOST_LISTED).map((url) => (
              <li key={url}>{url}</li>
            ))}
          </ul>
        </Flyout>
      </div>
    </div>
  );
}
