import type { Standing } from '../../../shared/bridge/api';
import { ThemeDocument } from '../../document/theme-document';
import { call } from '../../platform/bridge';
import { inBackground } from '../../platform/notices/notices';

/** @param id By default the one that the theme was last published under, which may not be the one that it has now. */
export function readStanding(doc: ThemeDocument, catalog: string, id?: string): Promise<Standing> {
  return call('readStanding', { theme: doc.handle, catalog, id });
}

export function releaseStanding({ published }: Standing): void {
  if (published) inBackground(call('closeTheme', { theme: published.theme.handle }));
}
