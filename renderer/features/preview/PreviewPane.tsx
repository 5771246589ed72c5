import { Download, LayoutGrid, MonitorOff } from 'lucide';
import { useId, useMemo, type ReactElement, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { layOut, showingsOf, type Showing } from '../../canvas/lay-out';
import { Viewport } from '../../canvas/Viewport';
import { VisionFilter } from '../../canvas/VisionFilter';
import {
  useAnalysis,
  useDisplay,
  useDocument,
  useLayoutOptions,
  useSelection,
  useViews,
} from '../../document/context';
import { showView } from '../../document/navigation';
import { defaultChoice, screensIn, type ScreenChoice } from '../../document/screens';
import { controlAt } from '../../document/selection';
import { commandProps } from '../../platform/commands';
import { setPreferences, usePreferences } from '../../platform/preferences';
import { Icon } from '../../platform/ui/Icon';
import { TabList, TabPanel } from '../../platform/ui/Tabs';
import { onDemand } from '../../platform/ui/on-demand';
import { CompareSlider } from './Compared';
import { PreviewNotes } from './PreviewNotes';
import {
  EntrySwitch,
  LanguageMenu,
  OtherViewsMenu,
  PreviewHelp,
  SeeingMenu,
  SizeToggles,
  ViewMenu,
  ZoomMenu,
} from './PreviewTools';
import { ScreenChooser } from './ScreenChooser';
import { ScreenView } from './ScreenView';
import { usePlayback } from './use-playback';
import './preview.css';

const PageStage = onDemand(async () => (await import('./PageStage')).PageStage);
const Gallery = onDemand(async () => (await import('./Gallery')).Gallery);
const BlockTools = onDemand(async () => (await import('../../canvas/blocks/BlockTools')).BlockTools);
const SelectionBar = onDemand(async () => (await import('../../canvas/blocks/SelectionBar')).SelectionBar);

export function PreviewPane(): ReactElement {
  const doc = useDocument();
  const { design, format } = doc;
  const { views, view } = useViews();
  const stored = usePreferences((state) => state.screens[format.id]);
  const choice = useMemo(() => stored ?? defaultChoice(design), [stored, design]);
  const showings = useMemo(
    () => showingsOf(design, views, view, screensIn(design, choice)),
    [design, views, view, choice],
  );
  const showsGallery = useDisplay((state) => state.isGalleryOpen) || !view;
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
        <Screens showings={showings} />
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
            doc.display.set({ isGalleryOpen: !showsGallery });
          }}
        >
          <Icon of={LayoutGrid} /> <span className="collapsible">{design.gallery.noun}s</span>
        </button>
        {view && <ViewMenu views={views} view={view} />}
        {view && showsGallery && (
          <button
            type="button"
            className="quiet-button"

            {...commandProps('exportViews')}
          >
            <Icon of={Download} /> Export all
          </button>
        )}
      </div>
    );
    return (
      <section className="pane preview" aria-label="Preview">
        {bar(start)}
        <div className="preview-body">{showsGallery ? <Gallery /> : screens}</div>
      </section>
    );
  }
  const tab = { group, value: view?.id ?? '' };
  return (
    <section className="pane preview" aria-label="Preview">
      {bar(
        <div className="view-tabs">
          <TabList
            {...tab}
            label="Views"
            tabs={views.filter((each) => each.caveat === undefined || each === view)}
            onChange={(id) => {
              showView(doc, id);
            }}
          />
          <OtherViewsMenu views={views.filter(({ caveat }) => caveat !== undefined)} />
        </div>,
      )}
      <TabPanel {...tab} className="preview-body">
        {screens}
      </TabPanel>
    </section>
  );
}

function Screens({ showings }: { showings: Showing[] }): ReactElement {
  const doc = useDocument();
  const options = useLayoutOptions();
  const source = useSelection((state) => state.selection?.source);
  const selected = useAnalysis(
    useShallow((state) => {
      const control = controlAt(state.panels, source);
      return control && { ...control.source, label: control.label };
    }),
  );
  const isOutlined = useSelection((state) => state.isOutlined);
  const { preview, files } = useAnalysis((state) => state.live);
  const playback = usePlayback(preview.page ? undefined : preview.loopSeconds);
  const { seconds } = playback;
  const screens = useMemo(() => {
    const atMoment = seconds === undefined ? options : { ...options, seconds };
    return preview.page ? [] : showings.map((showing) => layOut(preview, showing, atMoment));
  }, [preview, showings, options, seconds]);
  if (preview.page) {
    return <PageStage preview={preview} files={files} showings={showings} />;
  }
  return (
    <>
      <Viewport items={screens} hasTools={preview.blocks !== undefined}>
        {(laidOut, zoom) => (
          <ScreenView
            key={laidOut.screen.id}
            highlighted={isOutlined ? selected : undefined}
            {...{ laidOut, files, options, zoom }}
          />
        )}
      </Viewport>
      <PreviewNotes
        design={doc.design}
        showings={showings}
        options={options}
        selected={selected}
        playback={playback}
        scene={screens[0]?.scene}
      >
        {preview.blocks && <SelectionBar />}
      </PreviewNotes>
      {preview.blocks && <BlockTools />}
    </>
  );
}
