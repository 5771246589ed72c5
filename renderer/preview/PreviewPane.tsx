import { MonitorOff } from 'lucide';
import { useEffect, useMemo, type ReactElement } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { showsOn, type FormatDesign, type LayoutOptions, type ThemeFont } from '../../shared/formats/design';
import { setPreferences, usePreferences } from '../app/preferences';
import { useAnalysis } from '../theme/analysis';
import { controlAt, useSelection } from '../theme/selection';
import type { Session } from '../theme/theme-store';
import { Icon } from '../ui/Icon';
import { defaultChoice, offeredScreens, usePreview, type ScreenChoice } from './preview-store';
import './preview.css';
import { PreviewNotes } from './PreviewNotes';
import { LanguageMenu, PreviewHelp, ZoomMenu } from './PreviewTools';
import { loadThemeFonts, useResources } from './resources';
import { ScreenChooser } from './ScreenChooser';
import { Stage, type Showing } from './Stage';

export function useLayoutOptions(design: FormatDesign): LayoutOptions {
  const language = usePreview((state) => state.language) ?? design.languages[0] ?? 'en';
  const measure = useResources((state) => state.measure);
  return useMemo(() => ({ language, measure, fontScale: 1 }), [language, measure]);
}

export function PreviewPane({ session }: { session: Session }): ReactElement {
  const { design, format } = session;
  const wanted = usePreview((state) => state.view);
  const viewId = (design.views.find(({ id }) => id === wanted) ?? design.views[0])?.id ?? '';
  const stored = usePreferences((state) => state.screens[format.id]);
  const choice = useMemo(() => stored ?? defaultChoice(design), [stored, design]);
  const showings = useMemo(() => showingsOf(design, viewId, choice), [design, viewId, choice]);
  const options = useLayoutOptions(design);
  useThemeFonts(session);

  const choose = (next: ScreenChoice): void => {
    setPreferences({ screens: { ...usePreferences.getState().screens, [format.id]: next } });
  };

  return (
    <section className="pane preview" aria-label="Preview">
      <Tabs
        className="pane"
        selectedKey={viewId}
        onSelectionChange={(view) => {
          usePreview.setState({ view: String(view) });
        }}
      >
        <div className="pane-bar">
          <TabList className="tabs" aria-label="Views">
            {design.views.map(({ id, label }) => (
              <Tab key={id} id={id} className="tab">
                {label}
              </Tab>
            ))}
          </TabList>
          <div className="pane-tools">
            <ScreenChooser design={design} choice={choice} onChange={choose} />
            <LanguageMenu design={design} language={options.language} />
            <ZoomMenu />
            <PreviewHelp design={design} />
          </div>
        </div>
        <TabPanel id={viewId} className="preview-body">
          {showings.length > 0 ? (
            <Screens session={session} showings={showings} options={options} />
          ) : (
            <div className="empty grow">
              <Icon of={MonitorOff} size={24} />
              None of the chosen screens shows this view.
              <button
                type="button"
                className="button"
                onClick={() => {
                  choose({ ...choice, shown: defaultChoice(design).shown });
                }}
              >
                Show the usual screens
              </button>
            </div>
          )}
        </TabPanel>
      </Tabs>
    </section>
  );
}

function Screens({
  session,
  showings,
  options,
}: {
  session: Session;
  showings: Showing[];
  options: LayoutOptions;
}): ReactElement {
  const source = useSelection((state) => state.selection?.source);
  const selected = useAnalysis((state) => controlAt(state.panels, source));
  const isOutlined = useSelection((state) => state.isOutlined);
  return (
    <>
      <Stage
        session={session}
        showings={showings}
        options={options}
        highlighted={isOutlined ? selected?.source : undefined}
      />
      <PreviewNotes design={session.design} showings={showings} options={options} selected={selected} />
    </>
  );
}

/** Each chosen screen shows the view, or else the view's companion, or else sits out. */
function showingsOf(design: FormatDesign, viewId: string, choice: ScreenChoice): Showing[] {
  const chosen = design.views.find(({ id }) => id === viewId);
  const companion = design.views.find(({ id }) => id === chosen?.companion);
  return offeredScreens(design, choice)
    .filter(({ id }) => choice.shown.includes(id))
    .flatMap((screen) => {
      const view = [chosen, companion].find((candidate) => candidate && showsOn(candidate, screen));
      return view ? { screen, view } : [];
    });
}

function useThemeFonts({ handle }: Session): void {
  // As text, so that an edit which leaves the fonts alone does not load them again.
  const fonts = useAnalysis((state) => JSON.stringify(state.preview?.fonts ?? []));
  useEffect(() => loadThemeFonts(handle, JSON.parse(fonts) as ThemeFont[]), [handle, fonts]);
}
