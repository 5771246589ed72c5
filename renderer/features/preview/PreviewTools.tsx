import { ChevronDown, CircleHelp, Ellipsis, Eye, Languages } from 'lucide';
import type { ReactElement } from 'react';
import { VISIONS, type VisionId } from '../../../shared/color/vision';
import type { FormatDesign, View } from '../../../shared/formats/contract/design';
import { useDisplay, useDocument, useStableList } from '../../document/context';
import { showView } from '../../document/navigation';
import type { ScreenChoice } from '../../document/screens';
import { choiceFor } from '../../platform/commands';
import { usePreferences } from '../../platform/preferences';
import { Choices, type Choice } from '../../platform/ui/Choices';
import { Flyout } from '../../platform/ui/Flyout';
import { Icon } from '../../platform/ui/Icon';
import { Name } from '../../platform/ui/Name';
import { languageName } from '../../../shared/language-name';

interface ViewMenuProps {
  views: readonly View[];
  view: View;
}

export function ViewMenu({ views, view }: ViewMenuProps): ReactElement {
  const doc = useDocument();
  const hasApps = usePreferences((state) => state.references?.[doc.folder] !== undefined);
  const commands = doc.format.reference
    ? [choiceFor('addApp'), ...(hasApps ? [choiceFor('removeApps')] : [])]
    : [];
  const choices = views.map(({ id, label, kind }) => ({
    id,
    label,
    shortcut: kind,
    choose: () => {
      showView(doc, id);
    },
  }));
  const button = (
    <>
      <b className="control-label" title={view.label}>
        <Name text={view.label} />
      </b>{' '}
      <Icon of={ChevronDown} />
    </>
  );
  return (
    <Choices
      label={`${doc.design.gallery?.noun ?? 'View'}: ${view.label}`}
      placement="bottom start"
      button={button}
      choices={[...choices, ...commands]}
      current={view.id}
    />
  );
}

/** The views that the target does not have. */
export function OtherViewsMenu({ views }: { views: readonly View[] }): ReactElement | null {
  const doc = useDocument();
  if (views.length === 0) return null;
  const choices = views.map(({ id, label, caveat }) => ({
    id,
    label,
    shortcut: caveat,
    choose: () => {
      showView(doc, id);
    },
  }));
  return (
    <Choices label="More views" placement="bottom start" button={<Icon of={Ellipsis} />} choices={choices} />
  );
}

interface SizeTogglesProps {
  design: FormatDesign;
  choice: ScreenChoice;
  onChange: (choice: ScreenChoice) => void;
}

/** For a format with so few screens that each can have a button. The last one shown stays. */
export function SizeToggles({ design, choice, onChange }: SizeTogglesProps): ReactElement {
  const toggle = (id: string): void => {
    const others = choice.shown.filter((other) => other !== id);
    if (others.length > 0)
      onChange({ ...choice, shown: choice.shown.includes(id) ? others : [...others, id] });
  };
  return (
    <div className="segments" role="group" aria-label="Sizes">
      {design.screens.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          aria-pressed={choice.shown.includes(id)}
          onClick={() => {
            toggle(id);
          }}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** Longer names, or more of them, go into a menu. */
const MOST_SEGMENT_LETTERS = 20;

export function EntrySwitch(): ReactElement | null {
  const doc = useDocument();
  const entries = useStableList((state) => state.settled.preview.entries);
  const wanted = useDisplay((state) => state.viewing.entry);
  const chosen = entries.find(({ id }) => id === wanted) ?? entries[0];
  if (!chosen || entries.length < 2) return null;
  const current = chosen.id;
  if (entries.map(({ label }) => label).join('').length > MOST_SEGMENT_LETTERS) {
    const choices = entries.map(({ id, label }) => ({
      id,
      label,
      choose: () => {
        doc.display.changeViewing({ entry: id });
      },
    }));
    const button = (
      <>
        <span className="entry-name" title={chosen.label}>
          <Name text={chosen.label} />
        </span>{' '}
        <Icon of={ChevronDown} />
      </>
    );
    return <Choices label={`Showing: ${chosen.label}`} {...{ button, choices, current }} />;
  }
  return (
    <div className="segments entries" role="group" aria-label="Entries">
      {entries.map(({ id, label }) => (
        <button
          key={id}
          type="button"
          aria-pressed={id === current}
          onClick={() => {
            doc.display.changeViewing({ entry: id });
          }}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

export function LanguageMenu(): ReactElement | null {
  const doc = useDocument();
  const languages = useStableList((state) => state.settled.preview.languages);
  const wanted = useDisplay((state) => state.viewing.language);
  const language = (languages.find(({ id }) => id === wanted) ?? languages[0])?.id;
  if (language === undefined || languages.length < 2) return null;
  const choices = (): Choice[] =>
    languages.map(({ id, label = languageName(id) }) => ({
      id,
      label,
      choose: () => {
        doc.display.changeViewing({ language: id });
      },
    }));
  return (
    <Choices
      label={`Language: ${language}`}
      button={
        <>
          <Icon of={Languages} />
          {language}
        </>
      }
      choices={choices}
      current={language}
    />
  );
}

/** How the screens are seen, what they are set against, and taking a picture of them. */
export function SeeingMenu(): ReactElement {
  const doc = useDocument();
  const vision = useDisplay((state) => state.vision);
  const visions = [undefined, ...(Object.keys(VISIONS) as VisionId[])].map((id) => ({
    id: id ?? 'usual',
    label: id ? VISIONS[id].label : 'Usual vision',
    choose: () => {
      doc.display.set({ vision: id });
    },
  }));
  return (
    <Choices
      label="Vision, compare and export"
      button={
        <>
          <Icon of={Eye} /> {vision && <span className="warning">{VISIONS[vision].label}</span>}
        </>
      }
      current={vision ?? 'usual'}
      choices={() => [
        ...visions,
        { ...choiceFor('compareSaved'), startsGroup: true },
        choiceFor('comparePublished'),
        { ...choiceFor('exportPicture'), startsGroup: true },
        choiceFor('copyPicture'),
      ]}
    />
  );
}

export function ZoomMenu(): ReactElement {
  const zoom = useDisplay((state) => state.zoom);
  const text = zoom === undefined ? 'Fit' : `${Math.round(zoom * 100)}%`;
  return (
    <Choices
      label={`Zoom: ${text}`}
      button={text}
      choices={(['zoomFit', 'zoomActual', 'zoomIn', 'zoomOut'] as const).map(choiceFor)}
    />
  );
}

export function PreviewHelp({ design }: { design: FormatDesign }): ReactElement {
  return (
    <Flyout label="About this preview" isIconOnly button={<Icon of={CircleHelp} />}>
      <div className="preview-help">
        <h3>Using the preview</h3>
        <ul>
          {design.tips.map((tip) => (
            <li key={tip}>{tip}</li>
          ))}
          <li>Pinch, or hold Ctrl and scroll, to zoom. Drag to pan.</li>
        </ul>
        <h3>What is guessed</h3>
        <ul>
          {design.guesses.map((guess) => (
            <li key={guess}>{guess}</li>
          ))}
        </ul>
      </div>
    </Flyout>
  );
}
