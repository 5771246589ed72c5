import { CircleHelp, Languages } from 'lucide';
import type { ReactElement } from 'react';
import { useShallow } from 'zustand/shallow';
import type { FormatDesign } from '../../shared/formats/design';
import { choiceFor } from '../commands/run';
import { useAnalysis } from '../theme/analysis';
import { Choices } from '../ui/Choices';
import { Flyout } from '../ui/Flyout';
import { Icon } from '../ui/Icon';
import { languageName } from '../ui/language-name';
import { usePreview } from './preview-store';

export function LanguageMenu({ design, language }: { design: FormatDesign; language: string }): ReactElement {
  const languages = useAnalysis(
    useShallow((state) => [...new Set([...design.languages, ...(state.preview?.languages ?? [])])]),
  );
  const choices = languages.map((id) => ({
    id,
    label: languageName(id),
    choose: () => {
      usePreview.setState({ language: id });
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

export function ZoomMenu(): ReactElement {
  const zoom = usePreview((state) => state.zoom);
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
          <li>
            Click anything to select its control and its line. A corner leads to its radius, and a double
            click to the font or border.
          </li>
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
