import { LayoutGrid, MonitorOff } from 'lucide';
import { lazy, Suspense, useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { useAnalysis } from '../../document/analysis';
import { controlAt, useSelection } from '../../document/selection';
import type { Session } from '../../document/theme-store';
import { Icon } from '../../platform/ui/Icon';
import { TabList, TabPanel } from '../../platform/ui/Tabs';
import { CompareSlider } from './Compared';
import { showingsOf, type Showing } from '../../canvas/lay-out';
import { useLayoutOptions } from './layout-options';
import { defaultChoice, screensIn, usePreview, type ScreenChoice } from '../../document/viewing';
import './preview.css';
import { PreviewNotes } from './PreviewNotes';
import {
  EntrySwitch,
  LanguageMenu,
  PreviewHelp,
  SeeingMenu,
  SizeToggles,
  ViewMenu,
  ZoomMenu,
} from './PreviewTools';
import { ScreenChooser } from './ScreenChooser';
import { Stage } from './Stage';
import { showView, useViews } from './views';
import { VisionFilter } from '../../canvas/VisionFilter';

const PageStage = lazy(async () => ({ default: (await import('./PageStage')).PageStage }));
const Gallery = lazy(async () => ({ default: (await import('./Gallery')).Gallery }));

export function PreviewPane({ session }: { session: Session }): ReactElement {
  const { design, format } = session;
  const { views, view } = useViews();
  const stored = usePreferences((state) => state.screens[format.id]);
  const choice = useMemo(() => stored ?? defaultChoice(design), [stored, design]);
  const showings = useMemo(
    () => showingsOf(views, view, screensIn(design, choice)),
    [design, views, view, choice],
  );
  const showsGallery = usePreview((state) => state.isGalleryOpen) || !view;
  const group = useId();

  const choose = (next: ScreenChoice): void => {
    setPreferences({ screens: { ...usePreferences.getState().screens, [format.id]: next } });
  };
  const Chooser = design.screens.some(({ isOwnSize }) => isOwnSize) ? SizeToggles : ScreenChooser;
  const bar = (start: ReactNode): ReactElement => (
    <div className="pane-bar">
      {start}
      <div className="pane-tools">
        <EntrySwitch />
        <Chooser design={design} choice={choice} onChange={choose} />
        <LanguageMenu />
        <SeeingMenu />
        <ZoomMenu />
        <PreviewHelp design={design} />
      </div>
    </div>
  );
  const screens =
    showings.length > 0 ? (
      <>
        <Screens session={session} showings={showings} />
        <CompareSlider />
        <VisionFilter />
      </>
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
    );

  if (design.gallery) {
    const start = (
      <div className="view-picker">
        <button
          type="button"
          className="quiet-button"
          aria-pressed={showsGallery}
          onClick={() => {
            usePreview.setState({ isGalleryOpen: !showsGallery });
          }}
        >
          <Icon of={LayoutGrid} /> <span className="collapsible">{design.gallery.noun}s</span>
        </button>
        {view && <ViewMenu session={session} views={views} view={view} />}
      </div>
    );
    return (
      <section className="pane preview" aria-label="Preview">
        {bar(start)}
        <div className="preview-body">
          <Suspense>{showsGallery ? <Gallery session={session} /> : screens}</Suspense>
        </div>
      </section>
    );
  }
  const tab = { group, value: view?.id ?? '' };
  return (
    <section className="pane preview" aria-label="Preview">
      {bar(<TabList {...tab} label="Views" tabs={views} onChange={showView} />)}
      <TabPanel {...tab} className="preview-body">
        {screens}
      </TabPanel>
    </section>
  );
}

function Screens({ session, showings }: { session: Session; showings: Showing[] }): ReactElement {
  const options = useLayoutOptions();
  const source = useSelection((state) => state.selection?.source);
  const selected = useAnalysis(
    useShallow((state) => {
      const control = controlAt(state.panels, source);
      return control && { ...control.source, label: control.label };
    }),
  );
  const isOutlined = useSelection((state) => state.isOutlined);
  const pages = useAnalysis(({ preview }) => (preview?.page ? preview : undefined));
  if (pages) {
    return (
      <Suspense>
        <PageStage session={session} preview={pages} showings={showings} />
      </Suspense>
    );
  }
  return (
    <>
      <Stage
        session={session}
        showings={showings}
        options={options}
        highlighted={isOutlined ? selected : undefined}
      />
      <PreviewNotes design={session.design} showings={showings} options={options} selected={selected} />
    </>
  );
}
