import type { Standing } from '../../../shared/bridge/api';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';
import { currentFiles, type Session } from '../../document/theme-store';
import { publishedId } from './destinations';

/** Goes by the id that the theme was last published under, which may not be the one that it has now. */
export function readStanding(session: Session, catalog: string): Promise<Standing> {
  const id = publishedId(session, catalog) ?? session.format.identify(currentFiles()).id;
  return call('readStanding', { theme: session.handle, catalog, id: id ?? '?' });
}

export function releaseStanding({ published }: Standing): void {
  if (published) inBackground(call('closeTheme', { theme: published.theme.handle }));
}
