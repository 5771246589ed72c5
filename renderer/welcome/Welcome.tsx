import { FileJson, FolderOpen, Globe, LoaderCircle } from 'lucide';
import { useEffect, useState, type ReactElement } from 'react';
import logo from '../../resources/icon.svg';
import type { Starter } from '../../shared/api';
import { OPENABLE } from '../../shared/formats/registry';
import { LookButton } from '../app/LookButton';
import { call } from '../bridge';
import { runCommand } from '../commands/run';
import { shortcutLabel } from '../commands/shortcuts';
import { inBackground } from '../notices/notices';
import { loadEditor } from '../theme/session';
import { useTheme } from '../theme/theme-store';
import { Icon } from '../ui/Icon';
import { Recents } from './Recents';
import { StarterCard } from './StarterCard';
import './welcome.css';

/** Long enough for the starters to be painted first. */
const EDITOR_PRELOAD_MS = 600;

export function Welcome(): ReactElement {
  const [starters, setStarters] = useState<readonly Starter[]>([]);
  const isOpening = useTheme((state) => state.isOpening);
  useEffect(() => {
    inBackground(call('listStarters', {}).then(setStarters));
    const timer = setTimeout(() => {
      inBackground(loadEditor());
    }, EDITOR_PRELOAD_MS);
    return () => {
      clearTimeout(timer);
    };
  }, []);

  return (
    <div className="welcome" aria-busy={isOpening}>
      <aside>
        <div className="brand">
          <img src={logo} alt="" width={36} height={36} />
          <h1>Theme Studio</h1>
          <LookButton />
        </div>
        <button
          type="button"
          className="button"
          onClick={() => {
            runCommand('openFolder');
          }}
        >
          <Icon of={FolderOpen} /> Open a folder… <kbd>{shortcutLabel('openFolder')}</kbd>
        </button>
        <button
          type="button"
          className="button"
          onClick={() => {
            runCommand('open');
          }}
        >
          <Icon of={FileJson} /> Open a file… <kbd>{shortcutLabel('open')}</kbd>
        </button>
        <button
          type="button"
          className="button"
          onClick={() => {
            runCommand('openUrl');
          }}
        >
          <Icon of={Globe} /> Open a repo’s address…
        </button>
        <p className="muted drop-hint">Or drop {OPENABLE} anywhere in this window.</p>
        <Recents />
      </aside>
      <main>
        <div className="starters">
          <header>
            <h2>Start with a look you like</h2>
            <p className="muted" role="status">
              {isOpening ? (
                <>
                  <Icon of={LoaderCircle} className="spinning" /> Opening…
                </>
              ) : (
                'One click makes it yours: change anything, see it on every screen, and publish.'
              )}
            </p>
          </header>
          {starters.map((starter) => (
            <StarterCard key={starter.handle} starter={starter} />
          ))}
        </div>
      </main>
    </div>
  );
}
