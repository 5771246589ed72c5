import { Monitor, X } from 'lucide';
import { useState, type ReactElement, type SubmitEvent } from 'react';
import { messageOf } from '../../../shared/errors';
import type { FormatDesign } from '../../../shared/formats/contract/design';
import { parseScreen } from '../../../shared/formats/contract/screens';
import { count } from '../../../shared/wording';
import { defaultChoice, offeredScreens, type ScreenChoice } from '../../document/screens';
import { Flyout } from '../../platform/ui/Flyout';
import { Icon } from '../../platform/ui/Icon';
import { IconButton } from '../../platform/ui/IconButton';

interface ScreenChooserProps {
  design: FormatDesign;
  choice: ScreenChoice;
  onChange: (choice: ScreenChoice) => void;
}

export function ScreenChooser({ design, choice, onChange }: ScreenChooserProps): ReactElement {
  const screens = offeredScreens(design, choice);
  const show = (ids: readonly string[], isShown: boolean): void => {
    onChange({
      ...choice,
      shown: [...choice.shown.filter((id) => !ids.includes(id)), ...(isShown ? ids : [])],
    });
  };
  const forget = (id: string): void => {
    onChange({
      shown: choice.shown.filter((other) => other !== id),
      custom: choice.custom.filter((other) => other !== id),
    });
  };

  return (
    <Flyout
      label="Screens"
      button={
        <>
          <Icon of={Monitor} />
          <span className="collapsible">{count(choice.shown.length, 'screen')}</span>
        </>
      }
    >
      {[...new Set(screens.map(({ group }) => group))].map((group) => {
        const members = screens.filter((screen) => screen.group === group);
        const ids = members.map(({ id }) => id);
        const hasAll = ids.every((id) => choice.shown.includes(id));
        return (
          <div key={group} role="group" aria-label={group} className="screen-group">
            <div className="flyout-heading">
              <h3>{group}</h3>
              <button
                type="button"
                className="link"
                onClick={() => {
                  show(ids, !hasAll);
                }}
              >
                {hasAll ? 'None' : 'All'}
              </button>
            </div>
            {members.map(({ id, label, width, height, density }) => (
              <div key={id} className="screen-option">
                <label className="check">
                  <input
                    type="checkbox"
                    checked={choice.shown.includes(id)}
                    onChange={(event) => {
                      show([id], event.target.checked);
                    }}
                  />
                  <span>{label}</span>
                  <span className="muted">
                    {width} × {height} · {density}×
                  </span>
                </label>
                {choice.custom.includes(id) && (
                  <IconButton
                    icon={X}
                    label={`Remove ${width} × ${height}`}
                    onClick={() => {
                      forget(id);
                    }}
                  />
                )}
              </div>
            ))}
          </div>
        );
      })}
      <CustomSize
        design={design}
        onAdd={(id) => {
          onChange({
            shown: [...new Set([...choice.shown, id])],
            custom: [...new Set([...choice.custom, id])],
          });
        }}
      />
      <button
        type="button"
        className="link"
        onClick={() => {
          onChange({ ...choice, shown: defaultChoice(design).shown });
        }}
      >
        Back to the usual screens
      </button>
    </Flyout>
  );
}

function CustomSize({ design, onAdd }: { design: FormatDesign; onAdd: (id: string) => void }): ReactElement {
  const [text, setText] = useState('');
  const [fault, setFault] = useState<string>();
  const add = (event: SubmitEvent): void => {
    event.preventDefault();
    try {
      onAdd(parseScreen(text, design.screens).id);
      setText('');
      setFault(undefined);
    } catch (error) {
      setFault(messageOf(error));
    }
  };
  return (
    <form className="custom-size" onSubmit={add}>
      <input
        className="input"
        aria-label="Custom size"
        placeholder="Custom, like 1600x900@1.25"
        value={text}
        onChange={(event) => {
          setText(event.target.value);
        }}
      />
      <button type="submit" className="button small">
        Add
      </button>
      {fault && (
        <p className="field-fault" role="alert">
          {fault}
        </p>
      )}
    </form>
  );
}
