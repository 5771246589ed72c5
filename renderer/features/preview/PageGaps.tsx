import { History, WifiOff, type IconNode } from 'lucide';
import { useMemo, useRef, type ReactElement, type ReactNode } from 'react';
import { parseUrl } from '../../../shared/document/url';
import type { Viewing } from '../../../shared/formats/contract/viewing';
import type { Unloaded } from '../../../shared/page/imports';
import { count, listOf, quote } from '../../../shared/wording';
import { useAnalysis, useDocument } from '../../document/context';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { allowNetwork } from './network';
import './page-gaps.css';

interface PageGapsProps {
  view: string;
  viewing: Viewing;
  unloaded: readonly Unloaded[];
  isOnline: boolean;
}

const MOST_NAMED = 2;

/** Above the pages: why they do not look as the theme's author means them to. */
export function PageGaps({ view, viewing, unloaded, isOnline }: PageGapsProps): ReactElement {
  const doc = useDocument();
  const element = useRef<HTMLDivElement>(null);
  // It takes reading the whole theme, so it waits for a pause in the typing.
  const preview = useAnalysis((state) => state.settled.preview);
  const mismatch = useMemo(() => {
    try {
      return preview.page?.(view, viewing).mismatch;
    } catch {
      // The stage says why the view cannot be drawn.
      return undefined;
    }
  }, [preview, view, viewing]);
  const remote = isOnline ? [] : unloaded.filter(({ reason }) => reason === 'remote');
  const missing = unloaded.filter(({ reason }) => reason === 'missing');

  return (
    <div ref={element} tabIndex={-1} className="page-gaps" role="status" aria-label="What the preview lacks">
      {mismatch && <Gap icon={History} title="Not shown." text={mismatch.message} />}
      {remote.length > 0 && (
        <Gap
          icon={WifiOff}
          title={`${count(remote.length, 'stylesheet')} not loaded.`}
          text={`The preview lacks what comes from ${named(remote.map(({ url }) => parseUrl(url, 'https://page.invalid')?.host ?? url))}. A site that you load from sees your address.`}
        >
          <Button
            onPress={() => {
              // The button goes, and the keyboard must not lose its place.
              element.current?.focus();
              allowNetwork(doc, true);
            }}
          >
            Load from the network
          </Button>
        </Gap>
      )}
      {missing.length > 0 && (
        <Gap
          icon={WifiOff}
          title={`${count(missing.length, 'stylesheet')} not found.`}
          text={`From the page, ${named(missing.map(({ url }) => quote(url)))} cannot be reached.`}
        />
      )}
    </div>
  );
}

function named(all: readonly string[]): string {
  const names = [...new Set(all)];
  const more = names.length > MOST_NAMED ? [`${names.length - MOST_NAMED} more`] : [];
  return listOf([...names.slice(0, MOST_NAMED), ...more], 'and');
}

interface GapProps {
  icon: IconNode;
  title: string;
  text: string;
  children?: ReactNode;
}

function Gap({ icon, title, text, children }: GapProps): ReactElement {
  return (
    <div className="banner">
      <Icon of={icon} className="warning" />
      <p>
        <b>{title}</b> {text}
      </p>
      {children}
    </div>
  );
}
