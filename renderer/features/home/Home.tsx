import { FileJson, FolderOpen, Globe, LibraryBig, Palette, Sparkles } from 'lucide';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { OPENABLE } from '../../../shared/formats/registry';
import type { LibraryEntry } from '../../../shared/bridge/library-api';
import { call } from '../../platform/bridge';
import { runCommand } from '../../platform/commands';
import { inBackground } from '../../platform/notices/notices';
import { shortcutLabel } from '../../platform/shortcuts';
import { useStoreState } from '../../platform/store';
import { Button } from '../../platform/ui/Button';
import { Icon } from '../../platform/ui/Icon';
import { useWorkspace } from '../../workspace/context';
import { Library } from './Library';
import { Starters } from './Starters';
import logo from '../../../resources/icon.svg';
import './home.css';

const WAYS_IN = [
  ['openFolder', FolderOpen, 'Open a folder…'],
  ['open', FileJson, 'Open a file…'],
  ['openUrl', Globe, 'Open a repo’s address…'],
  ['browse', LibraryBig, 'Browse a catalog…'],
] as const;

export function Home({
  onStartFromColor,
}: {
  onStartFromColor: (color: string) => Promise<void>;
}): ReactElement {
  const isOpening = useStoreState(useWorkspace(), (state) => state.opening > 0);
  const [entries, setEntries] = useState<readonly LibraryEntry[]>();
  const list = async (): Promise<void> => {
    setEntries(await call('listLibrary', {}));
  };
  useEffect(() => {
    inBackground(
      call('listLibrary', {}).then(setEntries, (error: unknown) => {
        setEntries([]);
        throw error;
      }),
    );
  }, []);
  const startersSection = useRef<HTMLElement>(null);
  const showStarters = (): void => {
    startersSection.current?.scrollIntoView();
    startersSection.current?.querySelector<HTMLElement>('.input')?.focus();
  };

  return (
    <div className="welcome" aria-busy={isOpening}>
      <aside>
        <div className="brand">
          <img src={logo} alt="" width={36} height={36} />
          <h1>Theme Studio</h1>
        </div>
        <Button
          isPrimary
          onPress={() => {
            runCommand('newBrand');
          }}
        >
          <Icon of={Palette} /> New brand…
        </Button>
        <Button onPress={showStarters}>
          <Icon of={Sparkles} /> New theme
        </Button>
        {WAYS_IN.map(([command, icon, label]) => (
          <Button
            key={command}
            onPress={() => {
              runCommand(command);
            }}
          >
            <Icon of={icon} /> {label} {shortcutLabel(command) && <kbd>{shortcutLabel(command)}</kbd>}
          </Button>
        ))}
        <p className="muted drop-hint">Or drop {OPENABLE} anywhere in this window.</p>
      </aside>
      <main>
        {entries && entries.length > 0 && <Library entries={entries} onChange={list} />}
        {entries && (
          <Starters
            ref={startersSection}
            isFirst={entries.length === 0}
            {...{ isOpening, onStartFromColor }}
          />
        )}
      </main>
    </div>
  );
}
