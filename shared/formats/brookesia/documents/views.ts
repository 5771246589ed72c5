// What there is to look at in a document: each screen among its layers, and each template that app code copies.
import { BOARDS, environmentOf } from '../boards';
import { Faults } from '../language/faults';
import { valueOfJson } from '../language/value';
import type { Cascade } from './cascade';
import { readAssets, type ViewDocument } from './document';
import type { ViewNode } from './nodes';
import type { Samples } from './samples';

const FOLDERS_WITHOUT_MEANING = ['..', 'res', 'resource', 'resources', 'package'];

/** After its folder, as `settings` for `settings/package/res/root.json`. */
export function documentName(root: string): string {
  const folder = root
    .split('/')
    .slice(0, -1)
    .reverse()
    .find((name) => !FOLDERS_WITHOUT_MEANING.includes(name));
  return folder?.replace(/^brookesia_(app_)?/, '') ?? 'app';
}

/**
 * From the bottom up. A document runs its flows at once, so the others show their first screens,
 * except those that would cover the wanted one.
 */
export function layersFor(
  document: ViewDocument,
  id: string,
  cascade: Cascade,
  samples?: Samples,
): ViewNode[] {
  const { flows, screens } = document;
  const wanted = screens.get(id);
  if (!wanted) return [];
  const own = flows.find((flow) => flow.screens.includes(id));
  // A flow that starts on an empty screen is a dialog or a keyboard, which app code shows and fills.
  const isLater = own !== undefined && own.initial !== id;
  const reveal = isLater ? (screens.get(own.initial)?.children.length === 0 ? 'all' : 'main') : 'none';
  const layers = (own ? flows : []).flatMap((flow) =>
    flow === own ? wanted : (screens.get(flow.initial) ?? []),
  );
  const isOpaque = (screen: ViewNode): boolean => Boolean(cascade.of(screen).style.bgColor?.value);
  return (own ? layers : [wanted])
    .filter((screen, index) => index <= layers.indexOf(wanted) || screen === wanted || !isOpaque(screen))
    .map((screen) => samples?.fill(screen, screen === wanted ? reveal : 'none') ?? screen);
}

const STAND = valueOfJson({
  type: 'viewScreen',
  id: 'template',
  styleRefs: ['app.page'],
  style: { padding: 16 },
  layout: { type: 'flex', mainAlign: 'center', crossAlign: 'center' },
});

/** The template by itself, in the middle of a page. */
export function templateScreen(document: ViewDocument, id: string, samples?: Samples): ViewNode[] {
  const template = document.looseTemplates.get(id);
  if (!template) return [];
  const shown = { ...(samples?.fill(template, 'all') ?? template), isHidden: false };
  const { screens } = readAssets([STAND], environmentOf(BOARDS[0]), new Faults());
  return Array.from(screens.values(), (stand) => ({ ...stand, children: [shown] }));
}
